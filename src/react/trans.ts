import type { ReactElement } from 'react';
import type { MessageProps, RegisteredMessages } from '../translate/catalog/types.js';
import type { Tags } from './context.js';
import { useScoped } from './hooks.js';
import { toFunctions, together } from './rich.js';

export type TransProps<K extends string = string, Messages = RegisteredMessages> = {
  id: K;
  /** Beside those of the provider. */
  tags?: Tags;
} & MessageProps<Messages, K>;

/** A message with elements in it. */
export function Trans<K extends string>({ id, defaultMessage, values, tags }: TransProps<K>): ReactElement {
  const t = useScoped('', id);
  return together(t.rich({ id, defaultMessage } as { id: string }, values as object | undefined, toFunctions(tags)));
}
