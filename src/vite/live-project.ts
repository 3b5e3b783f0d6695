import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ErrorPayload, Logger, ViteDevServer } from 'vite';
import { CONFIG_NAME } from '../project/config/config.js';
import { findConfigFile, readConfigFile } from '../project/config/config-file.js';
import { noticesOf } from '../project/notices.js';
import { UsageError } from '../project/usage-error.js';
import { Compiler } from '../tooling/compile/compiler.js';
import { Watcher } from '../tooling/compile/watch.js';
import type { TranslationError } from '../translate/message/error.js';
import { MENDED_EVENT } from './client.js';

const MOST_LISTED = 10;

function listed(lines: readonly string[]): string {
  const more =
    lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more: anyintl check lists them all`] : [];
  return [...lines.slice(0, MOST_LISTED), ...more].join('\n');
}

/** In the form that Vite shows, with the line of the first error. */
function toFailure(errors: readonly Partial<TranslationError>[], advice?: string): ErrorPayload['err'] {
  const [{ file, line, column = 1 }] = errors;
  const message = [listed(errors.map((error) => error.message ?? '')), ...(advice ? [advice] : [])].join('\n');
  const failure = { message, stack: '', plugin: 'anyintl' };
  if (!file || !line || !existsSync(file)) return failure;
  const start = Math.max(0, column - 60);
  const text = readFileSync(file, 'utf8').split(/\r\n|\r|\n/)[line - 1] ?? '';
  const frame = `${line} | ${text.slice(start, start + 120).replaceAll('\t', ' ')}\n${' '.repeat(`${line} | `.length + column - 1 - start)}^`;
  return { ...failure, id: file, loc: { file, line, column }, frame };
}

/** One project, for as long as Vite runs. */
export class LiveProject {
  /** The files that the last compilation read. */
  inputs: string[] = [];
  private failure?: ErrorPayload['err'];
  private hasCompiled = false;
  private warnings = new Set<string>();

  private constructor(
    private readonly file: string,
    private compiler: Compiler,
    private readonly logger: Logger,
  ) {}

  static async open(root: string, named: string | undefined, logger: Logger): Promise<LiveProject> {
    const file = named === undefined ? findConfigFile(root) : resolve(root, named);
    if (!file) throw new UsageError(`anyintl/vite finds no ${CONFIG_NAME} in ${root} or above: run npx anyintl init`);
    return new LiveProject(file, new Compiler(await readConfigFile(file)), logger);
  }

  isOutput(folder: string): boolean {
    const { out } = this.compiler;
    return resolve(folder) === resolve(out) || (existsSync(out) && resolve(folder) === realpathSync(out));
  }

  /** Keeps a failure, to be shown until a later compilation succeeds. */
  async compile(beforeWriting?: () => void): Promise<void> {
    const last = this.failure?.message;
    this.failure = await this.attempt(beforeWriting).catch((error) => toFailure([error]));
    if (!this.failure) this.hasCompiled = true;
    else if (this.failure.message !== last) this.logger.error(`anyintl: ${this.failure.message}`);
  }

  async compileOrThrow(): Promise<void> {
    const failure = await this.attempt();
    if (failure) throw Object.assign(new Error(), failure, { stack: failure.message });
  }

  /** Until the server closes. */
  watch(server: ViteDevServer): void {
    const { ws, close } = server;
    const showFailure = (): void => this.failure && ws.send({ type: 'error', err: this.failure });
    const build = async (): Promise<void> => {
      const { failure, hasCompiled } = this;
      // The overlay must be gone before the update arrives, or Vite reloads the page.
      await this.compile(() => failure && ws.send({ type: 'custom', event: MENDED_EVENT }));
      showFailure();
      if (!hasCompiled && this.hasCompiled) ws.send({ type: 'full-reload' });
    };
    ws.on('connection', showFailure);
    const watcher = new Watcher(
      () => this.compiler.config,
      build,
      (error) => this.logger.error(`anyintl: ${error.message}`),
    );
    server.close = () => watcher.close().then(close);
  }

  private async attempt(beforeWriting?: () => void): Promise<ErrorPayload['err'] | undefined> {
    const config = await readConfigFile(this.file);
    if (!isDeepStrictEqual(config, this.compiler.config)) this.compiler = new Compiler(config);
    const { project, errors, skipped, advice } = await this.compiler.run(beforeWriting);
    this.inputs = [this.file, config.locales, ...project.documents.map(({ path }) => path)];
    const { warnings, guess = [] } = noticesOf(project, config);
    this.warn([...warnings, guess, ...skipped.map(({ message }) => `Left out: ${message}`)].flat());
    return errors.length ? toFailure(errors, advice) : undefined;
  }

  /** Each only once, for as long as it holds. */
  private warn(warnings: readonly string[]): void {
    const news = warnings.filter((warning) => !this.warnings.has(warning));
    if (news.length) this.logger.warn(listed(news.map((warning) => `anyintl: ${warning}`)));
    this.warnings = new Set(warnings);
  }
}
