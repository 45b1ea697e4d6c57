import type { Command, CommandName, Flag } from './command.ts'

const DRY_RUN: Flag = { description: 'Say what would change, and change nothing' }
const TIMEOUT: Flag = {
  description: 'How long one request may take (default: 20)',
  value: 'seconds',
}
const MAX_FILE_SIZE: Flag = {
  description: 'Leave larger source files unchecked (default: 5)',
  value: 'MiB',
}

/** Our own commands. Each one's code loads only when it runs. */
export const COMMANDS: ReadonlyMap<string, Command> = new Map<CommandName, Command>([
  [
    'check',
    {
      operands: '[paths]',
      summary: 'Run every configured tool, with one report and one exit code',
      flags: {
        fix: { description: 'Fix what can be fixed, and report the rest' },
        format: {
          description: 'The form of the report (default: pretty, which shows code on a terminal)',
          choices: ['pretty', 'short', 'long', 'json', 'github', 'sarif'],
        },
        'max-warnings': { description: 'Exit 1 if there are more warnings', value: 'count' },
        'max-file-size': MAX_FILE_SIZE,
        'no-cache': { description: 'Check every file afresh' },
        staged: { description: 'Check what is staged for the next commit' },
        since: {
          description: 'Check the files changed since this branch left a git ref',
          value: 'ref',
        },
      },
      run: async (args) => (await import('./commands/check.ts')).check(args),
    },
  ],
  [
    'explain',
    {
      operands: '<file>',
      summary: 'Show every setting for a file, and the config that set it',
      flags: {
        json: { description: 'Print the explanation as JSON' },
        tool: { description: 'Show only this tool', value: 'name' },
        key: { description: 'Show only these keys: a name, a prefix or a glob', value: 'key' },
      },
      run: async (args) => (await import('./commands/explain.ts')).explain(args),
    },
  ],
  [
    'diff',
    {
      operands: '<preset>',
      summary: 'Show what a swap to another preset would change, and change nothing',
      flags: {
        findings: { description: 'Run the tools both ways, and show the findings gained and lost' },
        json: { description: 'Print the changes as JSON' },
        tool: { description: 'Show only this tool', value: 'name' },
      },
      run: async (args) => (await import('./commands/diff.ts')).diff(args),
    },
  ],
  [
    'doctor',
    {
      operands: '',
      summary: 'Find what is wrong with this project or preset, and say how to fix it',
      flags: { json: { description: 'Print the report as JSON' } },
      run: async (args) => (await import('./commands/doctor.ts')).doctor(args),
    },
  ],
  [
    'init',
    {
      operands: '[preset]',
      summary: 'Adopt a preset in this project, with scripts and editor set-up',
      flags: {
        pointers: { description: 'Set up editors with pointer files, not drop-ins' },
        yes: { description: 'Take the first suggestion, and do not ask' },
        'no-install': { description: 'Change the files, and install nothing' },
        'dry-run': DRY_RUN,
      },
      run: async (args) => (await import('./commands/init.ts')).init(args),
    },
  ],
  [
    'use',
    {
      operands: '<preset>',
      summary: 'Install a preset and switch the field to it',
      flags: {
        'no-install': { description: 'Change the files, and install nothing' },
        'dry-run': DRY_RUN,
      },
      run: async (args) => (await import('./commands/use.ts')).use(args),
    },
  ],
  [
    'sync',
    {
      operands: '',
      summary: 'Write or refresh the files that plain tools and editors need',
      flags: {
        pointers: { description: 'Also write a pointer file for each tool' },
        check: { description: 'Write nothing, and exit 1 if a file is out of date' },
        'dry-run': DRY_RUN,
      },
      run: async (args) => (await import('./commands/sync.ts')).sync(args),
    },
  ],
  [
    'fork',
    {
      operands: '<preset> <dir>',
      summary: 'Make a new preset package from an installed one',
      flags: {
        name: { description: "The package's name (default: the directory's)", value: 'name' },
        extend: { description: 'Make a thin layer on the preset, not a full copy' },
        'dry-run': DRY_RUN,
      },
      run: async (args) => (await import('./commands/fork.ts')).fork(args),
    },
  ],
  [
    'extract',
    {
      operands: '<dir>',
      summary: "Move this project's own configs and plugins into a new preset",
      flags: {
        name: { description: "The package's name (default: the directory's)", value: 'name' },
        yes: { description: 'Do not ask first' },
        'no-install': { description: 'Change the files, and install nothing' },
        'dry-run': DRY_RUN,
      },
      run: async (args) => (await import('./commands/extract.ts')).extract(args),
    },
  ],
  [
    'pack',
    {
      operands: '[dir]',
      summary: 'Pack a preset as one tarball that needs none of our packages',
      flags: {
        out: { description: 'Where to write it (default: here)', value: 'dir' },
        'dry-run': DRY_RUN,
      },
      run: async (args) => (await import('./commands/pack.ts')).pack(args),
    },
  ],
  [
    'eject',
    {
      operands: '',
      summary: 'Leave the preset for native config files with the same results',
      flags: {
        yes: { description: 'Do not ask first' },
        'no-install': { description: 'Change the files, and install nothing' },
        'dry-run': DRY_RUN,
      },
      run: async (args) => (await import('./commands/eject.ts')).eject(args),
    },
  ],
  [
    'serve',
    {
      operands: '',
      summary: 'Answer format and lint requests in JSON-RPC, on standard input and output',
      flags: { timeout: TIMEOUT, 'max-file-size': MAX_FILE_SIZE },
      run: async (args) => (await import('./commands/serve.ts')).serve(args),
    },
  ],
  [
    'lsp',
    {
      operands: '',
      summary: 'Be a language server, on standard input and output',
      flags: {
        timeout: TIMEOUT,
        'max-file-size': MAX_FILE_SIZE,
        stdio: { description: 'Accepted, as editors pass it' },
        clientProcessId: { description: 'Exit when this process does', value: 'pid' },
      },
      run: async (args) => (await import('./commands/serve.ts')).lsp(args),
    },
  ],
])
