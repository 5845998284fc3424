import fs from 'node:fs';
import { lines, Repo } from '../support/repo.js';
import { expectMarked, messageOn, unchecked } from './support.js';

test('anchors are those that github.com makes and accepts', () => {
  const report = expectMarked({
    'README.md': lines(
      '<h1 align="center">The <b>Kiln</b></h1>',
      '',
      '## Load & unload',
      '## 🔥 Firing',
      '## Notes',
      '## Notes',
      '## <a name="Old_Spot"></a> Wiring',
      '<!-- <a id="retired"></a> -->',
      '',
      '[a](#the-kiln) [b](#load--unload) [c](#-firing) [d](#notes-1) [e](#old_spot) [f](#wiring)',
      '[a](#Notes) [b](#user-content-notes) [c](#readme) [d](#top) [e](#) [f](README.md?plain=1#L3-L4)',
      '[a](docs#setup) [b](src/heat.js#L1) [c](#:~:text=kiln)',
      '[DEAD](#load-unload)',
      '[DEAD](#notes-2)',
      '[DEAD](#retired)',
      '[DEAD](docs/#teardown)',
    ),
    'docs/README.md': '# Setup\n',
    'src/heat.js': '',
  });
  expect(messageOn(report, '#load-unload')).toBe(
    '`README.md` has no anchor `#load-unload`. Did you mean `#load--unload`?',
  );
});

test('paths are files of the repository, in their exact letter case', () => {
  const report = expectMarked({
    'docs/guide.md': lines(
      '[a](first%20firing.md) [b](<first firing.md>) [c](/docs) ![d](../art/logo.svg?raw=true) [e](mailto:a@b.c)',
      '[DEAD](/guide.md)',
      '[DEAD](Glazes.md)',
      '[DOUBT](api/index.html)',
      '[DEAD](glaze.md)',
      '<img src="logo.svg" alt="DEAD">',
      '',
      '[used], and `[code](nowhere.md)`',
      '',
      '[used]: gone.md "DEAD"',
      '[unused]: lost.md "DOUBT"',
      '[comment]: remember',
      '[//]: # (a note)',
    ),
    'docs/first firing.md': '',
    'docs/glazes.md': '',
    'art/logo.svg': '',
  });
  expect(messageOn(report, 'glaze.md')).toBe('`glaze.md` leads nowhere. Did you mean `glazes.md`?');
  expect(messageOn(report, 'logo.svg')).toContain('Did you mean `../art/logo.svg`?');
  expect(report.findings.filter(({ fix }) => fix).map(({ subject }) => subject)).toEqual(['Glazes.md']);
});

test('what cannot be known is counted, and is no finding', () => {
  const report = expectMarked({
    '.gitignore': 'coverage/\n',
    'docs/.gitignore': '/api.md\n',
    '.docs-sync.yml': "checks:\n  links:\n    ignore: '^/wiki/'\n",
    'README.md': lines(
      '[a](../../issues) [b](coverage/index.html) [c](docs/api.md) [d]({{site}}/x) [e](docs/$NAME.md) [f](/wiki/x)',
      '[DEAD](api.md)',
    ),
    '.github/pull_request_template.md': '[a](CONTRIBUTING.md)\n',
    '.github/ISSUE_TEMPLATE/bug.md': '[a](../blob/main/FAQ.md)\n',
    'templates/app/README.md': '[a](LICENSE)\n',
    'crate/README.md': '[`Kiln`](Kiln) and [heat](fn.heat.html)\n\n[DEAD](gone.md)\n',
    'crate/src/lib.rs': '#![doc = include_str!("../README.md")]\n',
  });
  expect(unchecked(report)).toEqual({
    'links that leave the repository': 1,
    'links to files that git ignores': 2,
    'links with a part to fill in': 2,
    'links that the config ignores': 1,
    'links in templates': 3,
    'links for rustdoc': 2,
  });
});

test('a file that a site shows is judged where its readers meet it', () => {
  const answer = 'The kiln cools overnight, as [the guide](guide.md#cooling) explains.';
  const files = {
    'mkdocs.yml': 'site_name: Kiln\nmarkdown_extensions: [attr_list]\n',
    'docs/guide.md': '# Guide\n\n## Rest {#cooling}\n',
    'docs/faq.md': `${answer}\n`,
    'questions/cooling.md': `${answer}\n`,
    'CONDUCT.md': '[a](guide.md)\n\n[DEAD](gone.md)\n',
    'README.md': '[DOUBT](docs/guide.md#cooling)\n\n[DOUBT](/guide/)\n',
  };
  const built = new Repo().write(files);
  fs.symlinkSync('../CONDUCT.md', built.path('docs/conduct.md'));
  expectMarked(files, [], built.commit());
});
