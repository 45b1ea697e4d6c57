// Source files with faults that most configs report.

export const JS = {
  'src/total.js': `import path from "node:path";
import fs from 'node:fs'

var unused = 1;
export function total(prices) {
    let start = 0
    if (prices.length == 0) { debugger; }
    if (!!prices.free) return missing;
    prices.forEach(function (price) { console.log("price: " + price) })
    return prices.reduce((sum, price) => sum + price, start) + path.sep.length + fs.constants.F_OK;
}
`,
}

export const JSX = {
  'src/list.jsx': `import { useState } from "react";

export default function List({ items }) {
  if (items.length == 0) {
    useState(0);
  }
  var title = 'Items'
  return <ul title={title} title="twice"><img src="/a.png" />{items.map((item) => <li>{item}</li>)}</ul>;
}
`,
}

export const tsconfig = (compilerOptions) => ({
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      target: 'es2022',
      lib: ['es2022'],
      module: 'preserve',
      jsx: 'preserve',
      allowJs: true,
      noEmit: true,
      ...compilerOptions,
    },
    include: ['src'],
  },
})

export const TS = {
  ...tsconfig(),
  'src/load.ts': `const unused: any = 1;
export async function load(names?: Array<string>): Promise<string> {
    let first = names![0]
    return first + "!";
}
load();
`,
}

export const TSX = {
  'src/page.tsx': `import { useEffect } from "react";

export default function Page({ id }: { id: string }) {
  useEffect(() => { document.title = id }, []);
  return <img src="/a.png" />;
}
`,
}

export const vue = (attributes = '', annotation = '') => ({
  'src/TodoList.vue': `<script setup${attributes}>
let items${annotation} = ['a', 'b']
</script>

<template>
  <ul v-bind:title='items[0]'>
    <li v-for="item in items">{{item}}</li>
    <!-- eslint-disable-next-line vue/require-v-for-key -->
    <li v-for="item in items">{{ item }}</li>
  </ul>
</template>
`,
})

export const JSON_DATA = { 'src/data.json': '{ "a": 1, "a": 2, "": 3 }\n' }

export const MARKDOWN = {
  'src/guide.md': `# Guide

### Too deep

\`\`\`js
var a = 1
debugger
\`\`\`

\`\`\`
no language
\`\`\`
`,
}

export const UNFORMATTED = {
  'src/style.js': `export const style = {name: "text", sizes: [1,2].map(size => {
return size * 2}), 'a-long-key': "a value that is long enough to break the line", last: {a: 1}}
`,
  'src/style.css': `a{color:red;content:"text"}\n`,
}

export const TAILWIND = {
  // Only the stylesheet tells that bg-brand is a class of Tailwind's. Unknown classes go first.
  'src/app.css': `@import "tailwindcss";\n\n@theme {\n  --color-brand: #123456;\n}\n`,
  'src/card.jsx': `import { z } from "./z";
import { a } from "./a";

export const Card = () => <p className="p-4 bg-brand flex">{a + z}</p>;
`,
}

export const IMPORTS = {
  ...tsconfig({ paths: { '@/*': ['./src/*'] } }),
  'src/lib/price.ts': `export const price: number = 1\n`,
  'src/main.ts': `import { price } from '@/lib/price'
import { gone } from '@/lib/gone'
import path from 'node:path'

export const all = [price, gone, path]
`,
}
