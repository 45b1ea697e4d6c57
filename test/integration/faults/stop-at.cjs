// Holds this process at step number STOP_AT until its parent answers on descriptor 3. The steps
// are the middle of each write, and the moment after each rename or removal.
const fs = require('node:fs')
const { syncBuiltinESMExports } = require('node:module')
const threads = require('node:worker_threads')

// Every thread loads this file, and they count together.
const taken = threads.getEnvironmentData('steps') ?? new Int32Array(new SharedArrayBuffer(4))
threads.setEnvironmentData('steps', taken)
function step() {
  if (Atomics.add(taken, 0, 1) + 1 !== Number(process.env.STOP_AT)) return
  fs.writeSync(3, '.')
  fs.readSync(3, Buffer.alloc(1))
}

const { writeFileSync } = fs
fs.writeFileSync = (file, contents, options) => {
  const bytes = Buffer.from(contents)
  writeFileSync(file, bytes.subarray(0, bytes.length >> 1), options)
  step()
  writeFileSync(file, bytes.subarray(bytes.length >> 1), { flag: 'a' })
}
for (const name of ['renameSync', 'unlinkSync', 'rmSync']) {
  const original = fs[name]
  fs[name] = (...args) => {
    original(...args)
    step()
  }
}
syncBuiltinESMExports()
