import 'axe-core/axe.min.js';

const { axe } = window;

export async function violations(root) {
  const results = await axe.run(root, { resultTypes: ['violations'] });
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

/** An element's role and name as axe computes them, which works in every engine. */
export function roleAndName(element) {
  axe.setup(document);
  try {
    return {
      role: axe.commons.aria.getRole(element),
      name: axe.commons.text.accessibleText(element),
    };
  } finally {
    axe.teardown();
  }
}
