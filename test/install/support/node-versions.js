import { delimiter, dirname } from 'node:path'
import { installNode } from '../../../scripts/install-node.js'
import { oncePerRun } from '../../support/once-per-run.js'

export const NODE_MAJORS = [20, 24]

/** An environment whose `node` is of this major version: the runner's own, or an installed one. */
export async function nodeEnv(major) {
  const bin = process.versions.node.startsWith(`${major}.`)
    ? dirname(process.execPath)
    : await oncePerRun(`node-${major}`, (dir) => installNode(major, dir))
  return { PATH: `${bin}${delimiter}${process.env.PATH}` }
}
