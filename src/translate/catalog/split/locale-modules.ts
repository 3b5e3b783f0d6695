import { property } from '../../message/values.js';
import type { CompiledModule } from '../compiled-format.js';
import { REST } from './groups.js';

type Import = () => unknown;

/** The modules of one locale. Its own lists those of its groups, so that the index need not list every locale's. */
export class LocaleModules {
  readonly arrived = new Set<string>();
  private readonly fetches = new Map<string, Promise<void>>();
  private groups: CompiledModule['groups'];

  constructor(
    private readonly importRest: Import,
    private readonly accept: (module: CompiledModule) => void,
    private readonly notify: () => void,
  ) {}

  /** The same promise for as long as it has not failed. */
  fetch(group: string): Promise<void> {
    const fetch = this.fetches.get(group) || this.start(group);
    this.fetches.set(group, fetch);
    return fetch;
  }

  private start(group: string): Promise<void> {
    const importGroup = (): unknown => (property(this.groups, group) as Import | undefined)?.();
    return (group === REST ? Promise.resolve().then(this.importRest) : this.fetch(REST).then(importGroup))
      .then((loaded) => {
        const module = (property(loaded, 'default') || loaded) as CompiledModule | undefined;
        if (module) this.accept(module);
        this.groups ||= module?.groups;
        this.arrived.add(group);
      })
      .then(this.notify, (error) => {
        this.fetches.delete(group);
        throw error;
      });
  }
}
