import { notify } from '../../store/notices';
import { session } from '../../store/session';

/**
 * A new version waits, so that open tabs keep the files they started with. When the user takes it, every tab reloads
 * into it together, each with its own work, which is in its address.
 */
export async function keepForOffline(): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker?.register('./sw.js');
  if (!registration) return;
  let wasControlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    session.flush();
    if (wasControlled) location.reload();
    wasControlled = true;
  });
  const offer = () => {
    if (!registration.waiting || !serviceWorker.controller) return;
    notify({
      tone: 'note',
      text: 'A new version of Lassa Lab is ready. Your work is kept.',
      action: { label: 'Reload into it', run: () => registration.waiting?.postMessage({ type: 'SKIP_WAITING' }) },
    });
  };
  const watch = () => registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', watch);
  watch();
  offer();
}
