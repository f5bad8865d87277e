import { onWatcherCleanup, watch, type Ref } from 'vue';

/** An open list or menu hides the rest from screen readers, so nothing there may take the focus meanwhile. */
export function useInertBehind(isOpen: Readonly<Ref<boolean>>): void {
  watch(
    isOpen,
    (open) => {
      const behind = open ? document.querySelectorAll<HTMLElement>('.studio-window, .ui-dialog') : [];
      for (const element of behind) element.inert = true;
      onWatcherCleanup(() => behind.forEach((element) => (element.inert = false)));
    },
    // Before the popup gives the focus back.
    { flush: 'sync' },
  );
}
