/**
 * Runs `publish` for each document that has been marked, one at a time. Keystrokes that come
 * meanwhile fall together, so the tool is never more than one text behind.
 */
export class Publisher {
  readonly #publish: (uri: string) => Promise<void>
  #due = new Set<string>()
  #isBusy = false

  /** @param publish must not reject */
  constructor(publish: (uri: string) => Promise<void>) {
    this.#publish = publish
  }

  mark(uri: string): void {
    this.#due.add(uri)
    if (!this.#isBusy) void this.#work()
  }

  /** For the document that is being edited, which should not wait for all the others. */
  markFirst(uri: string): void {
    this.#due = new Set([uri, ...this.#due])
    this.mark(uri)
  }

  async #work(): Promise<void> {
    this.#isBusy = true
    for (let [uri] = this.#due; uri !== undefined; [uri] = this.#due) {
      this.#due.delete(uri)
      await this.#publish(uri)
    }
    this.#isBusy = false
  }
}
