/** What every page knows about the site around it. */
export interface Chrome {
  title: string
}

export interface ReaderViews {
  help: { title: string; html: string }
}
