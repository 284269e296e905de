import { type Message, msg } from '../../../../model/message';

export const whatIs = (text: string): Message => msg('paper.whatIs', 'What is {text}?', { text });
