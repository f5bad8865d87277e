import type { Menu } from '@vfd-studio/api';
import { msg, type Words } from '@vfd-studio/protocol';
import {
  computed,
  onScopeDispose,
  shallowReactive,
  shallowRef,
  toValue,
  type Component,
  type ComputedRef,
  type MaybeRefOrGetter,
} from 'vue';
import { t } from '../language/index.ts';
import { showError } from '../ui/notices.ts';
import { steady } from '../ui/steady.ts';

/** In the menu bar's order. A menu without actions is not shown. */
const MENUS = {
  File: msg`File`,
  Edit: msg`Edit`,
  Transform: msg`Transform`,
  Scene: msg`Scene`,
  Item: msg`Item`,
  Frame: msg`Frame`,
  Font: msg`Font`,
  Tools: msg`Tools`,
  View: msg`View`,
  Device: msg`Device`,
  Help: msg`Help`,
};

/** Something that the user can do: one declaration gives its menu entry, button, tooltip and shortcut. */
export interface Action {
  readonly id: string;
  /** Other ids that run it. */
  readonly aliases?: readonly string[];
  readonly label: MaybeRefOrGetter<Words>;
  readonly menu: keyof typeof MENUS;
  /** Actions of one group stand together. Groups follow the order in which they were registered. */
  readonly group: string;
  readonly icon?: Component;
  /** Such as `Mod+Shift+S`. Of several, the first is the one shown. */
  readonly shortcut?: string | readonly string[];
  /** Whether the shortcut also works while a dialog is open. */
  readonly inDialogs?: boolean;
  readonly enabled?: MaybeRefOrGetter<boolean>;
  readonly checked?: MaybeRefOrGetter<boolean>;
  readonly run: () => unknown;
}

export type GroupedAction = Omit<Action, 'menu' | 'group'>;

export const actions = shallowReactive(new Map<string, Action>());

/** Offers these actions for as long as the calling component lives. */
export function useActions(offered: readonly Action[]): void {
  for (const action of offered) actions.set(action.id, action);
  onScopeDispose(() => {
    for (const action of offered) if (actions.get(action.id) === action) actions.delete(action.id);
  });
}

/** The same for actions that stand together in a menu. */
export function useActionGroup(menu: Action['menu'], group: string, offered: readonly GroupedAction[]): void {
  useActions(offered.map((action) => ({ ...action, menu, group })));
}

const admitted = shallowRef<(action: Action) => boolean>();
const isAdmitted = (action: Action): boolean => admitted.value?.(action) ?? true;

/** For as long as the calling component lives, every other action is off and out of the menus. */
export function useOnlyActions(admits: (action: Action) => boolean): void {
  admitted.value = admits;
  onScopeDispose(() => (admitted.value = undefined));
}

export function isEnabled(action: Action): boolean {
  return isAdmitted(action) && (toValue(action.enabled) ?? true);
}

export function shortcutsOf(action: Action): readonly string[] {
  return [action.shortcut ?? []].flat();
}

/** Never rejects: a failure becomes a notice. */
export async function runAction(id: string): Promise<void> {
  const action = actions.get(id) ?? [...actions.values()].find(({ aliases }) => aliases?.includes(id));
  try {
    if (action && isEnabled(action)) await action.run();
  } catch (error) {
    showError(error);
  }
}

type MenuEntry = Menu['groups'][number][number];
const entries = new WeakMap<Action, ComputedRef<MenuEntry>>();

function entryOf(action: Action): MenuEntry {
  const entry =
    entries.get(action) ??
    steady<MenuEntry>(() => ({
      actionId: action.id,
      label: t(toValue(action.label)),
      shortcut: shortcutsOf(action)[0],
      enabled: isEnabled(action),
      checked: toValue(action.checked),
    }));
  entries.set(action, entry);
  return entry.value;
}

/** The menu entries of those of these actions that are on offer. */
export function entriesOf(ids: readonly string[]): MenuEntry[] {
  return ids.flatMap((id) => actions.get(id) ?? []).map(entryOf);
}

export const menus = computed((): Menu[] =>
  Object.entries(MENUS)
    .map(([name, label]) => {
      const own = [...actions.values()].filter((action) => action.menu === name && isAdmitted(action));
      const groups = [...new Set(own.map((action) => action.group))].map((group) =>
        own.filter((action) => action.group === group).map(entryOf),
      );
      return { label: t(label), groups };
    })
    .filter((menu) => menu.groups.length > 0),
);
