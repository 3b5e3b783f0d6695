import type { ElementType, ReactElement, ReactNode } from 'react';
import * as React from 'react';
import type { FixedTranslate, Instance } from '../i18next/api.js';
import { escapeText } from '../i18next/interpolator.js';
import { keyFromSelector } from '../i18next/keys.js';
import { contains, copyOf, isString, listOf, without } from '../i18next/options.js';
import type { Call, Keys, Names } from '../i18next/types.js';
import type { Values } from '../translate/message/model.js';
import { isObject, property } from '../translate/message/values.js';
import { isElement, nodesToString, valuesIn } from './children.js';
import { getDefaults, getI18n, type ReactOptions, useProvided, warnOfNoInstance } from './context.js';
import { decodeCommon } from './entities.js';
import { type Markup, type MarkupTag, parseMarkup } from './markup.js';

export interface TransProps {
  i18nKey?: Keys;
  ns?: Names;
  defaults?: string;
  count?: unknown;
  context?: unknown;
  values?: Values;
  tOptions?: Call;
  components?: object;
  children?: unknown;
  /** It gets the props that are not named here. */
  parent?: ElementType | null;
  shouldUnescape?: boolean;
  i18n?: Instance;
  t?: FixedTranslate;
}

const OWN_PROPS = 'i18nKey ns defaults count context values tOptions components children parent shouldUnescape i18n t';

/** What the tags of one translation can stand for. */
interface Supply {
  readonly options: ReactOptions;
  /** Components by name. */
  readonly named: Values;
  /** Whether `<name/>` leaves an element its own children, as it does one of `components`. */
  readonly keepsVoid: boolean;
  /** Fills the values of the children into a piece of text, and reads its entities. */
  finish(text: string): string;
}

function toNodes(content: readonly Markup[], numbered: unknown, supply: Supply): unknown[] {
  const { options, named, finish } = supply;
  const siblings = listOf(numbered);
  const unmatched = siblings.slice();

  function fromElement(element: ReactElement<Values>, tag: MarkupTag, key: number): unknown {
    const { children, i18nIsDynamicList } = element.props;
    const inner = toNodes(tag.content, children, supply).filter((node) => node !== '');
    const isKept = (tag.isVoid && supply.keepsVoid) || (children && listOf(children).every(isElement));
    const keepsOwn = i18nIsDynamicList || (!inner.length && isKept);
    const props = without(copyOf(element.props, tag.attributes, { key }), ['children', 'ref', 'i18nIsDynamicList']);
    const given = (keepsOwn ? children : inner.length || children ? inner : null) as ReactNode;
    return i18nIsDynamicList === undefined
      ? React.cloneElement(element, props, given)
      : React.createElement(element.type, props, given);
  }

  function fromTag(tag: MarkupTag, key: number): unknown {
    const { name, isVoid } = tag;
    const source = siblings[parseInt(name, 10)] || property(named, name);
    if (isElement(source)) return fromElement(source, tag, key);
    if (isString(source)) return finish(source);
    // The tag stands for a value, or for nothing, and leaves its text.
    if (/^\d/.test(name)) return isString(tag.content[0]) ? finish(tag.content[0]) : '';
    const isBasic = options.transSupportBasicHtmlNodes && contains(options.transKeepBasicHtmlNodesFor || [], name);
    // Numbers within a basic tag count the children of the next such element.
    const at = isBasic && !isVoid ? unmatched.findIndex((node) => isElement(node) && node.type === name) : -1;
    const [twin] = at < 0 ? [] : (unmatched.splice(at, 1) as ReactElement<Values>[]);
    const inner = toNodes(tag.content, twin ? twin.props.children : siblings, supply) as ReactNode[];
    if (isBasic) return React.createElement(name, { key }, isVoid ? undefined : inner);
    return isVoid ? `<${name} />` : `<${name}>${inner.join('')}</${name}>`;
  }

  const wrapper = options.transWrapTextNodes;
  return content.map((node, key) => {
    if (!isString(node)) return fromTag(node, key);
    return wrapper ? React.createElement(wrapper, { key }, finish(node)) : finish(node);
  });
}

/**
 * A value must not be read as markup. Where the instance would not escape it, this does, and the caller decodes the
 * text once it has found the tags.
 */
export function guardValues(i18n: Instance, call: Call): boolean {
  const syntax = i18n.services?.i18nFormat;
  if (syntax?.parse) {
    if (syntax.options?.escapeVariables) return false;
    for (const name of Object.keys(call)) if (!/^(defaultValue|ns)$/.test(name)) call[name] = escapeText(call[name]);
    return true;
  }
  if ((call.interpolation?.escapeValue ?? i18n.options?.interpolation?.escapeValue) !== false) return false;
  call.interpolation = copyOf(call.interpolation, { escapeValue: true });
  return true;
}

export function TransWithoutContext(props: TransProps): ReactNode {
  const { i18nKey, children, i18n = getI18n() } = props;
  if (!i18n) {
    warnOfNoInstance('Trans');
    return children as ReactNode;
  }
  const t: FixedTranslate = props.t || i18n.t.bind(i18n);
  const options: ReactOptions = copyOf(getDefaults(), i18n.options?.react);
  const presets = options.transDefaultProps || {};
  const withPreset = <Own>(preset?: Own, own?: Own): Own | undefined => (preset ? copyOf(preset, own) : own);
  const tOptions = withPreset(presets.tOptions, props.tOptions) || {};
  const components = withPreset(presets.components, props.components);
  const values = withPreset(i18n.options?.interpolation?.defaultVariables, withPreset(presets.values, props.values));
  const written = nodesToString(children, options, i18n, i18nKey);
  const lastKey = listOf(i18nKey).slice(-1)[0];
  const defaultValue = (props.defaults ||
    tOptions.defaultValue ||
    written ||
    options.transEmptyNodeValue ||
    (typeof lastKey === 'function' ? keyFromSelector(lastKey) : lastKey)) as string;
  const key = i18nKey || (options.hashTransKey || String)(written || defaultValue || '');
  const childValues = valuesIn(children);
  const { count = typeof childValues.count === 'number' ? childValues.count : tOptions.count } = props;
  const ns = props.ns || t.ns || i18n.options?.defaultNS || 'translation';
  const context = props.context || tOptions.context;
  const call: Call = copyOf(tOptions, { context, count }, values, { defaultValue, ns: listOf(ns) });

  // The values among the children are filled in after the tags are found, and with no others `t` leaves them all.
  const fillsFirst = values || !children || (count !== undefined && !i18n.options?.interpolation?.alwaysFormat);
  if (!fillsFirst) call.interpolation = copyOf(call.interpolation, { prefix: '\ufdd0', suffix: '\ufdd1' });
  const isEscaped = (fillsFirst && guardValues(i18n, call)) || (props.shouldUnescape ?? presets.shouldUnescape);
  const translated = key ? t(key, call) : defaultValue;
  const text = (translated === key && defaultValue) || translated;

  const isList = Array.isArray(components);
  const named = (isList || !isObject(components) ? {} : components) as Values;
  const numbered = isList ? components : Object.keys(named).some((name) => /^\d/.test(name)) ? undefined : children;
  const sole = listOf(numbered);
  const all = copyOf(valuesIn(numbered), call);
  const decode = (piece: string): string => (isEscaped ? (options.unescape || decodeCommon)(piece) : piece);
  const finish = (piece: string): string => decode(i18n.services.interpolator.interpolate(piece, all, i18n.language));
  const basic = options.transKeepBasicHtmlNodesFor || [];
  // A list of one object holds components by name.
  const supply = {
    options,
    finish,
    named: copyOf(sole.length === 1 && !isElement(sole[0]) && isObject(sole[0]) && sole[0], named),
    keepsVoid: !!components,
  };
  const isKnown = (name: string): boolean =>
    /^\d+$/.test(name) || contains(basic, name) || property(supply.named, name) !== undefined;
  const hasMarkup =
    numbered ||
    components ||
    (props.shouldUnescape ?? presets.shouldUnescape) ||
    basic.some((name) => String(text).includes('<' + name));
  const content = !isString(text)
    ? [text]
    : hasMarkup
      ? toNodes(
          parseMarkup(text, isKnown, (own) => (isEscaped ? decodeCommon(own) : own)),
          numbered,
          supply,
        )
      : [decode(text)];
  const parent = props.parent ?? options.defaultTransParent;
  return parent
    ? React.createElement(parent, without(props, OWN_PROPS.split(' ')), content as ReactNode)
    : (content as ReactNode);
}

export function Trans(props: TransProps): ReactNode {
  const { i18n, defaultNS } = useProvided(props.i18n);
  return TransWithoutContext(copyOf(props, { i18n, ns: props.ns || props.t?.ns || defaultNS }));
}
