/** Every node of one type in a syntax tree. */
export function nodesOfType(type, node, found = []) {
  if (node.type === type) found.push(node);
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') nodesOfType(type, child, found);
  }
  return found;
}
