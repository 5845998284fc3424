import { itemsAt, stringAt, valueAt } from '../../../text/located.js';
import type { Located } from '../../../text/located.js';

/** The languages of the i18n plugin: `a.fr.md` or `fr/a.md`, with the default language for what is not translated. */
export class Locales {
  private readonly names: string[];
  private readonly main: string;
  private readonly byFolder: boolean;

  constructor(options: Located | undefined) {
    const languages = valueAt(options, 'languages');
    const listed = itemsAt(languages);
    this.names =
      languages?.type === 'map'
        ? languages.entries.map(({ key }) => key)
        : listed.flatMap((language) => stringAt(language, 'locale') ?? []);
    const main = listed.find((language) => stringAt(language, 'default') === 'true');
    this.main = stringAt(main, 'locale') ?? stringAt(options, 'default_language') ?? this.names[0] ?? '';
    this.byFolder = stringAt(options, 'docs_structure') === 'folder';
  }

  /** The files that can serve `path` to a reader of `from`, the best first. */
  variants(path: string, from: string): string[] {
    if (this.names.length === 0) return [path];
    const { locale, plain } = this.split(path);
    const wanted = locale ?? this.split(from).locale ?? this.main;
    return [this.join(wanted, plain), path, plain, this.join(this.main, plain)];
  }

  /** The path without its language. */
  plainPath(path: string): string {
    return this.split(path).plain;
  }

  outputPath(path: string): string {
    const { locale = this.main, plain } = this.split(path);
    return locale === this.main ? plain : `${locale}/${plain}`;
  }

  /** Where the default language serves a URL path of another. */
  fallbackUrl(url: string): string {
    const [, first = ''] = url.split('/');
    return this.names.includes(first) ? url.slice(first.length + 1) : url;
  }

  private split(path: string): { locale?: string; plain: string } {
    const parts = path.split(this.byFolder ? '/' : '.');
    const at = this.byFolder ? 0 : parts.length - 2;
    const locale = this.names.find((name) => name === parts[at] && (this.byFolder || at > 0));
    return { locale, plain: locale ? parts.toSpliced(at, 1).join(this.byFolder ? '/' : '.') : path };
  }

  private join(locale: string, plain: string): string {
    return this.byFolder ? `${locale}/${plain}` : plain.replace(/\.\w+$/, (extension) => `.${locale}${extension}`);
  }
}
