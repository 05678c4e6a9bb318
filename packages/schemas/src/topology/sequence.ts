/** A treap: the items in their order, with cuts and joins in logarithmic time. */
export type Sequence<Item> = Node<Item> | undefined;

interface Node<Item> {
  item: Item;
  priority: number;
  before: Sequence<Item>;
  after: Sequence<Item>;
}

export function sequenceOf<Item>(item: Item): Sequence<Item> {
  return { item, priority: Math.random(), before: undefined, after: undefined };
}

/** Cuts after the leading items that pass the test. The sequence is used up. */
export function cut<Item>(node: Sequence<Item>, leads: (item: Item) => boolean): [Sequence<Item>, Sequence<Item>] {
  if (!node) return [undefined, undefined];
  const isLeading = leads(node.item);
  const halves = cut(isLeading ? node.after : node.before, leads);
  if (isLeading) {
    node.after = halves[0];
    halves[0] = node;
  } else {
    node.before = halves[1];
    halves[1] = node;
  }
  return halves;
}

export function join<Item>(head: Sequence<Item>, tail: Sequence<Item>): Sequence<Item> {
  if (!head || !tail) return head ?? tail;
  if (head.priority > tail.priority) {
    head.after = join(head.after, tail);
    return head;
  }
  tail.before = join(head, tail.before);
  return tail;
}

export function firstOf<Item>(node: Sequence<Item>): Item | undefined {
  return node?.before ? firstOf(node.before) : node?.item;
}

export function lastOf<Item>(node: Sequence<Item>): Item | undefined {
  return node?.after ? lastOf(node.after) : node?.item;
}

export function itemsOf<Item>(node: Sequence<Item>): Item[] {
  return node ? [...itemsOf(node.before), node.item, ...itemsOf(node.after)] : [];
}
