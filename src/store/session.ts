import { readLink, writeLink } from '../formats/link';
import { freshWorkspace, type Workspace } from '../formats/workspace';
import { describeError, messageOf } from '../model/errors';
import { t } from '../model/message';
import { presetOf, sourceName } from '../scenario/scenario';
import { notify, useNotices } from './notices';
import { usePointer } from './pointer';
import { listShelf, newWorkId, readShelved, SHELF_PREFIX, type ShelvedWork, shelve } from './shelf';
import { useWorkspace } from './workspace';

/** Browsers refuse a history that is written to much more often than this. */
const LEAST_GAP_MS = 350;

/** A change of any of these is a place that Back returns to. */
const placeOf = ({ view, lesson, scenario: { source, preset } }: Workspace) =>
  [view, lesson?.id, lesson?.step, 'paper' in source ? source.paper : 'text', preset].join();

function titleOf({ scenario, pinned }: Workspace): string {
  const names = { name: sourceName(scenario.source), preset: presetOf(scenario).label.toLowerCase() };
  return pinned.length > 0
    ? t('work.pinned', '{name}, {preset}, with {count} pinned', { ...names, count: pinned.length })
    : t('work.title', '{name}, {preset}', names);
}

/** Keeps the address, the browser's history and the shelf in step with the workspace. */
class Session {
  private id = newWorkId();
  /** What the shelf held under `id` when this tab last looked. Anything else there is another tab's. */
  private shelved: string | null = null;
  private written: Workspace | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isLoading = false;
  private hasWarned = false;
  private remembers = true;

  start({ remember }: { remember: boolean }): void {
    this.remembers = remember;
    const [latest] = remember ? listShelf() : [];
    useNotices.setState({ isFirstVisit: location.hash.length <= 1 && !latest });
    if (location.hash.length > 1) this.openAddress();
    else if (latest) this.resume(latest, 'replaceState');
    else this.load(useWorkspace.getState(), 'replaceState');

    useWorkspace.subscribe((workspace, previous) => this.onChange(workspace, previous));
    usePointer.subscribe(({ dragging }, previous) => previous.dragging && !dragging && this.writeSoon());
    addEventListener('popstate', () => this.openAddress());
    addEventListener(
      'storage',
      ({ key }) => key === SHELF_PREFIX + this.id && this.shelved !== null && this.write('replaceState'),
    );
    for (const type of ['beforeunload', 'pagehide', 'blur']) addEventListener(type, () => this.flush());
  }

  /** Opens other work in this tab. What was open stays on the shelf, and one step Back. */
  open(workspace: Workspace): void {
    this.flush();
    [this.id, this.shelved] = [newWorkId(), null];
    this.load(workspace, 'pushState');
    this.keep(workspace, writeLink(workspace));
  }

  resume({ id, link }: ShelvedWork, method: 'pushState' | 'replaceState' = 'pushState'): void {
    this.flush();
    try {
      const workspace = readLink(link);
      [this.id, this.shelved] = [id, link];
      notify(null);
      this.load(workspace, method);
    } catch (error) {
      notify({
        tone: 'error',
        text: t(
          'work.unopened',
          'The work kept in this browser could not be opened, and has been left as it is. {why}',
          { why: describeError(error) },
        ),
      });
    }
  }

  flush(): void {
    if (this.written && this.written !== useWorkspace.getState()) this.write('replaceState');
  }

  private openAddress(): void {
    const entryId: unknown = history.state?.work;
    try {
      const link = location.hash.slice(1);
      const workspace = link ? readLink(link) : freshWorkspace();
      if (entryId === this.id) return void this.stepThroughHistory(workspace);
      const shelf = this.remembers ? listShelf() : [];
      const own = shelf.find((work) => work.link === link && work.id === entryId);
      [this.id, this.shelved] = own ? [own.id, link] : [newWorkId(), null];
      this.load(workspace, 'replaceState');
      const isShared = entryId === undefined && shelf.length > 0 && !shelf.some((work) => work.link === link);
      notify(
        isShared
          ? {
              tone: 'note',
              text: t('work.shared', 'You have opened a shared link. Your own work is kept.'),
              action: { label: t('work.back', 'Go back to it'), run: () => this.resume(shelf[0]) },
            }
          : null,
      );
    } catch (error) {
      this.written = null;
      useNotices.setState({ linkFault: messageOf(error) });
    }
  }

  /** Back and Forward bring back what an entry showed, but never unmake what was pinned, typed or set up elsewhere since. */
  private stepThroughHistory(entry: Workspace): void {
    const { pinned, compare, draft, fit } = useWorkspace.getState();
    this.load(
      { ...entry, pinned, draft, fit, compare: entry.view === 'compare' ? entry.compare : compare },
      'replaceState',
    );
    this.write('replaceState');
  }

  private load(workspace: Workspace, method: 'pushState' | 'replaceState'): void {
    this.isLoading = true;
    useWorkspace.setState(workspace, true);
    this.isLoading = false;
    useNotices.setState({ linkFault: null });
    this.written = workspace;
    this.showAddress(writeLink(workspace), method);
  }

  private onChange(workspace: Workspace, previous: Workspace): void {
    if (this.isLoading) return;
    if (placeOf(workspace) === placeOf(previous)) return void this.writeSoon();
    if (this.written !== previous) this.write('replaceState', previous);
    this.write('pushState');
  }

  private writeSoon(): void {
    if (this.timer !== undefined || usePointer.getState().dragging || this.written === useWorkspace.getState()) return;
    this.write('replaceState');
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.writeSoon();
    }, LEAST_GAP_MS);
  }

  private write(method: 'pushState' | 'replaceState', workspace = useWorkspace.getState()): void {
    if (useNotices.getState().linkFault) return;
    this.written = workspace;
    try {
      const link = writeLink(workspace);
      this.keep(workspace, link);
      this.showAddress(link, method);
    } catch (error) {
      notify({ tone: 'error', text: messageOf(error) });
    }
  }

  private keep(workspace: Workspace, link: string): void {
    if (!this.remembers) return;
    const there = readShelved(this.id)?.link;
    if (there !== undefined && there !== this.shelved && there !== link) this.id = newWorkId();
    if (shelve({ id: this.id, savedAt: Date.now(), title: titleOf(workspace), link })) this.shelved = link;
    else if (!this.hasWarned) {
      this.hasWarned = true;
      notify({
        tone: 'warning',
        text: t(
          'work.full',
          'This browser’s storage is full or blocked. The address still holds all your work: bookmark it, or use Share to save a file.',
        ),
      });
    }
  }

  private showAddress(link: string, method: 'pushState' | 'replaceState'): void {
    try {
      // An embedded page shares its history with the page around it, so it adds no entries.
      history[this.remembers ? method : 'replaceState']({ work: this.id }, '', `#${link}`);
    } catch {
      // Refused for coming too often; the next write catches up.
    }
  }
}

export const session = new Session();

export function addressOf(workspace: Workspace, search = ''): string {
  return `${location.href.split(/[?#]/)[0]}${search}#${writeLink(workspace)}`;
}
