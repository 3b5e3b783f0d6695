/** What the Babel macro of react-i18next turns its `Trans` into. */
import type { ElementType, ReactElement, ReactNode } from 'react';
import * as React from 'react';
import { copyOf, isString, listOf } from '../i18next/options.js';
import type { Call } from '../i18next/types.js';
import type { Values } from '../translate/message/model.js';
import { getI18n, useProvided, warn, warnOfNoInstance } from './context.js';
import { decodeAll } from './entities.js';
import { guardValues, type TransProps } from './trans.js';

interface Declaration {
  type: ElementType;
  props?: Values;
}

export interface IcuTransProps extends Pick<TransProps, 'i18nKey' | 'ns' | 'values' | 'i18n' | 't'> {
  defaultTranslation?: string;
  /** What each numbered tag stands for. */
  content?: readonly Declaration[];
}

/** Undefined if the tags do not pair up. */
function toNodes(text: string, content: readonly Declaration[]): ReactNode[] | undefined {
  const open = [{ name: '', declared: content, nodes: [] as ReactNode[] }];
  for (const piece of text.split(/(<\/?\d+>)/)) {
    const [, slash, name] = /^<(\/?)(\d+)>$/.exec(piece) || [];
    const [top, outer] = open;
    const declaration = top.declared[Number(name)];
    if (slash && top.name === name) {
      const { type, props } = outer.declared[Number(name)];
      outer.nodes.push(
        React.createElement(
          type,
          Array.isArray(props?.children) ? copyOf(props, { children: undefined }) : props,
          ...top.nodes,
        ),
      );
      open.shift();
    } else if (!declaration) top.nodes.push(decodeAll(piece));
    else if (slash) return undefined;
    else {
      const inner = declaration.props?.children;
      open.unshift({ name, declared: Array.isArray(inner) ? inner : top.declared, nodes: [] });
    }
    open[0].nodes = open[0].nodes.filter((node) => node !== '');
  }
  return open.length > 1 ? undefined : open[0].nodes;
}

export function IcuTransWithoutContext(props: IcuTransProps): ReactElement {
  const { i18nKey, defaultTranslation, i18n = getI18n() } = props;
  if (!i18n) {
    warnOfNoInstance('IcuTrans');
    return React.createElement(React.Fragment, null, defaultTranslation);
  }
  const t = props.t || i18n.t?.bind(i18n) || String;
  const ns = listOf(props.ns || props.t?.ns || i18n.options?.defaultNS || 'translation');
  const call: Call = copyOf(
    { defaultValue: defaultTranslation },
    i18n.options?.interpolation?.defaultVariables,
    props.values,
    { ns },
  );
  guardValues(i18n, call);
  const text = t(i18nKey || defaultTranslation, call);
  const nodes = isString(text) ? toNodes(text, props.content || []) : [];
  if (!nodes) warn(i18n, 'ICU_TRANS_RENDER_ERROR', `The tags of '${i18nKey}' do not pair up`);
  return React.createElement(React.Fragment, null, ...(nodes || [text as string]));
}

export function IcuTrans(props: IcuTransProps): ReactElement {
  const { i18n, defaultNS } = useProvided(props.i18n);
  return IcuTransWithoutContext(copyOf(props, { i18n, ns: props.ns || props.t?.ns || defaultNS }));
}

/** The macro replaces every call of it. */
export const replacedByMacro = (): string => '';
