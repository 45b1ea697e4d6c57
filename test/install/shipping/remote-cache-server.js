// Runs turborepo-remote-cache from the given directory, and sends its address to the parent.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const { createApp } = await import(pathToFileURL(join(process.argv[2], 'dist/app.js')).href)
process.on('disconnect', () => process.exit())
process.send(await createApp().listen({ host: '127.0.0.1', port: 0 }))
