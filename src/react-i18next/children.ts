/** The children of a `Trans`, which are its default text, its values and the elements for its numbered tags. */
import type { ReactElement } from 'react';
import * as React from 'react';
import type { Instance } from '../i18next/api.js';
import { contains, isString, listOf } from '../i18next/options.js';
import type { Values } from '../translate/message/model.js';
import { isObject } from '../translate/message/values.js';
import { type ReactOptions, warn } from './context.js';

export const isElement = (node: unknown): node is ReactElement<Values> => React.isValidElement(node);

/** Those of a list within the children count too. */
export function valuesIn(children: unknown, values: Record<string, unknown> = {}): Values {
  for (const child of listOf(children)) {
    if (isElement(child)) valuesIn(child.props.children, values);
    else if (isObject(child)) Object.assign(values, child);
  }
  return values;
}

export function nodesToString(children: unknown, options?: ReactOptions, i18n?: Instance, key?: unknown): string {
  const basic = (options?.transSupportBasicHtmlNodes && options.transKeepBasicHtmlNodesFor) || [];
  const write = (child: unknown, index: number): string => {
    if (isString(child)) return child;
    if (isElement(child)) {
      const { type, props } = child;
      const isBasic = contains<unknown>(basic, type) && Object.keys(props).length === (props.children ? 1 : 0);
      if (isBasic && !props.children) return `<${type}/>`;
      const name = isBasic ? type : index;
      return `<${name}>${props.i18nIsDynamicList ? '' : nodesToString(props.children, options, i18n, key)}</${name}>`;
    }
    const names = isObject(child) ? Object.keys(child) : [];
    const [name, more] = names.length > 1 ? names.filter((own) => own !== 'format') : names;
    if (name && !more)
      return `{{${name}${names[1] && (child as Values).format ? ', ' + (child as Values).format : ''}}}`;
    const code = child === null ? 'TRANS_NULL_VALUE' : isObject(child) ? 'TRANS_INVALID_OBJ' : 'TRANS_INVALID_VAR';
    warn(i18n, code, `A child of Trans '${key}' is left out: write a value as {{ name }} or {{ name, format }}`);
    return '';
  };
  return children ? listOf(children).map(write).join('') : '';
}
