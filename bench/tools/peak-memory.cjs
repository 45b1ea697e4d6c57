// Preloaded into a command, to print its peak resident memory in kB, that of its threads included.
if (require('node:worker_threads').isMainThread) {
  // The tools that it starts are not measured.
  delete process.env.NODE_OPTIONS
  process.on('exit', () => console.error(`peak ${process.resourceUsage().maxRSS}`))
}
