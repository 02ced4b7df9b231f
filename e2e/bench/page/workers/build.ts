/** Makes what `describe` described. It is also turned into text, so it uses nothing outside itself. */
export function build(document, description) {
  const make = (part) => {
    if (typeof part === 'string') return document.createTextNode(part);
    const element = document.createElement(part.tag);
    for (const [name, value] of part.attributes) element.setAttribute(name, value);
    for (const child of part.children) element.appendChild(make(child));
    return element;
  };
  return make(description);
}

/** The rows workload on any DOM: the page's own, or a peer's stand-in for it. */
export function rowActions(document, list, row) {
  let labels = [];
  const textOf = (node) => (node.firstChild ? textOf(node.firstChild) : node);
  return {
    create() {
      for (let index = 0; index < 1000; index++) {
        const element = build(document, row);
        textOf(element.firstChild).data = String(index);
        labels.push(textOf(element.lastChild));
        labels[index].data = `Row number ${index}`;
        list.appendChild(element);
      }
    },
    update() {
      for (let index = 0; index < 1000; index += 10) labels[index].data += ' !';
    },
    swap() {
      const [first, second, last] = [1, 998, 999].map((index) => list.childNodes[index]);
      list.insertBefore(second, first);
      list.insertBefore(first, last);
    },
    clear() {
      if (list.replaceChildren) list.replaceChildren();
      else while (list.lastChild) list.removeChild(list.lastChild);
      labels = [];
    },
  };
}
