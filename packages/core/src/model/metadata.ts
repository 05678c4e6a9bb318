export interface Link {
  href: string;
  text?: string;
  /** The MIME type of what the link leads to. */
  type?: string;
}

export interface Person {
  name?: string;
  /** The whole address, as in `info@example.org`. */
  email?: string;
  link?: Link;
}

export interface Copyright {
  author?: string;
  year?: string;
  license?: string;
}

/** What a file says about itself: GPX's `metadataType`. */
export interface Metadata {
  name?: string;
  desc?: string;
  author?: Person;
  copyright?: Copyright;
  links?: Link[];
  /** ISO 8601, always with a zone. */
  time?: string;
  keywords?: string;
  bounds?: [west: number, south: number, east: number, north: number];
  /** The content of `<extensions>`, as XML. */
  extensions?: { rawXml?: string };
}
