import { mount, nextTask, settle } from './dom.js';

const pageUrl = (name) => new URL(`./pages/${name}`, import.meta.url).href;

/** Does something that navigates `frame`, and waits until the new page is ready. */
export async function navigate(frame, start) {
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve, { once: true });
    start();
  });
  // A navigation that starts during `load` would replace the history entry.
  await nextTask();
  await settle(frame.contentDocument.body);
}

async function mountFrame(configure) {
  const { root } = await mount('');
  const frame = document.createElement('iframe');
  configure(frame);
  await navigate(frame, () => root.append(frame));
  return frame;
}

/** A same-origin frame that has not loaded the library. */
export const emptyFrame = () =>
  mountFrame((frame) => {
    frame.srcdoc = '<!doctype html><body></body>';
  });

/** A frame with an address of its own that parses `markup`, then loads the library. */
export const pageFrame = (markup) =>
  mountFrame((frame) => {
    frame.dataset.markup = markup;
    frame.src = pageUrl('markup.html');
  });

/** A frame under a content security policy. Its window lists `violations`. */
export const policyFrame = (policy, markup) =>
  mountFrame((frame) => {
    // In a frame with no address, Firefox matches nothing to 'self'.
    const content = policy.replace("'self'", location.origin);
    frame.srcdoc = `<!doctype html>
      <meta http-equiv="Content-Security-Policy" content="${content}">
      <script src="${pageUrl('violations.js')}"></script>
      <script type="module" src="${pageUrl('library.js')}"></script>
      <body>${markup}</body>`;
  });

export async function leaveAndGoBack(frame) {
  await navigate(frame, () => frame.contentWindow.location.assign(pageUrl('elsewhere.html')));
  await navigate(frame, () => frame.contentWindow.history.back());
}

/** A frame that has loaded only what `head` names. Its window lists `errors`. */
export const plainFrame = (head, markup) =>
  mountFrame((frame) => {
    frame.width = 700;
    frame.height = 560;
    frame.srcdoc = `<!doctype html>
      <script>
        window.errors = [];
        addEventListener('error', (event) => errors.push(event.message));
        addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
      </script>
      ${head}
      <body>${markup}</body>`;
  });

/** Adds a module script to a frame's page, and waits until it has run or failed. */
export function addModule({ contentDocument }, src) {
  const script = Object.assign(contentDocument.createElement('script'), { type: 'module', src });
  contentDocument.head.append(script);
  return new Promise((resolve) => (script.onload = script.onerror = resolve));
}
