// Completion data for VS Code and for JetBrains' editors.
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import {
  getVsCodeCssCustomData,
  getVsCodeHtmlCustomData,
} from 'custom-element-vs-code-integration';
import { lastOfEach } from './doc-tags.js';

/** Contents by path in dist/. */
export function editorData(manifest) {
  const run = (generate) => {
    const json = generate(structuredClone(manifest), { hideLogs: true });
    return JSON.parse(json.replaceAll(' _(default: undefined)_', ''));
  };
  // The generators repeat a token for each tag that uses it.
  const css = run(getVsCodeCssCustomData);
  css.properties = lastOfEach(css.properties);
  const webTypes = run(getWebTypesData);
  webTypes.contributions.css.properties = lastOfEach(webTypes.contributions.css.properties);
  return {
    'editors/vscode.html-data.json': JSON.stringify(run(getVsCodeHtmlCustomData)),
    'editors/vscode.css-data.json': JSON.stringify(css),
    'editors/web-types.json': JSON.stringify(webTypes),
  };
}
