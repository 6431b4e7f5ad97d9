import { readdirSync } from 'node:fs';
import path from 'node:path';
import { marked } from 'marked';
import { display, ROOT } from '@shared/workspace/steps';
import { readText } from '../../steps/step-files';
import { PROGRAMS } from './shell-rules';

export interface ShownCommand {
  file: string;
  line: string;
}

const COMMAND = new RegExp(`^(\\$ )?(\\w+=\\S* )*(${PROGRAMS.join('|')}) `);

/** The commands in these documents, in our templates, and in the messages that our tools print. */
export function shownCommands(documents: string[]): ShownCommand[] {
  const ownFiles = ['tools', 'shared']
    .flatMap((folder) => filesIn(path.join(ROOT, folder)))
    .filter((file) => !/\/test-helpers\/|\.test\.ts$/.test(display(file)));

  return [...documents, ...ownFiles].flatMap((file) => {
    if (/\.md(\.template)?$/.test(file))
      return commandsInMarkdown(readText(file)).map((line) => ({ file, line }));
    if (/\.(tsx?|mjs)$/.test(file))
      return commandsInSource(readText(file)).map((line) => ({ file, line }));
    return [];
  });
}

/** Every line of a shell block, and any other code that looks like a command or like its flags. */
export function commandsInMarkdown(markdown: string): string[] {
  const commands: string[] = [];
  void marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type !== 'code' && token.type !== 'codespan') return;
    const isShellBlock =
      token.type === 'code' && /^(sh|bash|zsh|shell|console)$/.test(token.lang as string);
    for (const line of (token.text as string).split('\n').map((text) => text.trim())) {
      if (line && (isShellBlock || COMMAND.test(line))) commands.push(line);
      else if (token.type === 'codespan' && /^(… )?--[a-z]/.test(line))
        commands.push(`npx nx ${line}`);
    }
  });
  return commands;
}

/** A command in a message is taken to run to the end of its line or its string, as a reader takes it. */
export function commandsInSource(source: string): string[] {
  const code = source.replace(/^\s*(\/\/|\/?\*).*/gm, '').replace(/\$\{[^}]*\}/g, 'VALUE');
  const commands = code.matchAll(
    /\b(npx (?=--|(nx|playwright-core|vitest|tsc) )|npm (?=(start|test|ci|install|run)\b)|node (?=--)).*?(?=\\[n`]|['`]|<\/|"(?<!=")(?=\W)|$)/gm,
  );
  return [...commands].map(([line]) => line.trim());
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map((entry) => path.join(entry.parentPath, entry.name));
}
