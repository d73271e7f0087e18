// Typings for templates. @wc-toolkit/jsx-types writes each tag's props, and a few lines for each
// framework join them to that framework's own HTML attributes.
import { generateJsxTypes } from '@wc-toolkit/jsx-types';
import { tagsOf } from './analyse.js';

/** A template may also give a property as its attribute's text, as in `min="1"`. */
function templateType({ accepts }, attribute) {
  const types = attribute?.type.text.split(' | ') ?? [];
  const asText = types.includes('string') ? 'string' : types.includes('number') && '`${number}`';
  return { text: [...new Set([...accepts.text.split(' | '), asText])].filter(Boolean).join(' | ') };
}

function withTemplateTypes(tag) {
  const members = tag.members
    .filter((member) => member.accepts && !member.static)
    .map((member) => {
      const attribute = tag.attributes.find(({ fieldName }) => fieldName === member.name);
      return { ...member, type: templateType(member, attribute) };
    });
  const attributes = tag.attributes.map((attribute) => ({
    ...attribute,
    type: members.find(({ name }) => name === attribute.fieldName).type,
  }));
  return { ...tag, members, attributes };
}

function props(tags, exportNames) {
  const exports = exportNames.map((name) => ({ kind: 'js', name, declaration: { name } }));
  const declarations = structuredClone(tags.map(withTemplateTypes));
  const generated = generateJsxTypes(
    { modules: [{ path: 'classes.js', declarations, exports }] },
    { fileName: '', globalTypePath: '../classes.js', useCemTypes: true },
  );
  // What follows registers the tags with every JSX library, without that library's own attributes.
  const [types] = generated.split(/^declare module /m);
  const entries = tags.map(
    ({ name, tagName, description }) =>
      `  /** ${description} */\n  '${tagName}': { element: ${name}; props: ${name}Props };`,
  );
  return `${types}
export interface Tags {
${entries.join('\n')}
}

/** A framework's attributes for any element, with a tag's own in place of their namesakes. */
export type Merge<Common, Own> = Omit<Common, keyof Own> & Own;

/** The handlers among a tag's props, such as \`onchange\`. */
export type EventName<Props> = keyof Props extends infer Key
  ? Key extends \`on\${infer Name extends ${eventNames(tags)}}\` ? Name : never
  : never;
`;
}

function eventNames(tags) {
  const names = tags.flatMap(({ events }) => events.map(({ name }) => `'${name}'`));
  return [...new Set(names)].join(' | ');
}

const JSX = `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { CustomCssProperties, Merge, Tags } from './props.js';

type Common<Element> = DetailedHTMLProps<HTMLAttributes<Element>, Element> & { class?: string };
type Elements = { [Tag in keyof Tags]: Merge<Common<Tags[Tag]['element']>, Tags[Tag]['props']> };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
  interface CSSProperties extends CustomCssProperties {}
}
`;

const VUE = `import type { HTMLAttributes, PublicProps } from 'vue';
import type { EventName, Merge, Tags } from './props.js';

/** Vue reads \`@change\` as \`onChange\`. */
type Own<Props> = Omit<Props, \`on\${EventName<Props>}\`> & {
  [Name in EventName<Props> as \`on\${Capitalize<Name>}\`]?: Props[\`on\${Name}\` & keyof Props];
};
type Elements = {
  [Tag in keyof Tags]: new () => Tags[Tag]['element'] & {
    $props: Merge<HTMLAttributes, Own<Tags[Tag]['props']>> & PublicProps;
  };
};

declare module 'vue' {
  interface GlobalComponents extends Elements {}
}
`;

const SVELTE = `import type { HTMLAttributes } from 'svelte/elements';
import type { EventName, Merge, Tags } from './props.js';

type Own<Props> = Props & {
  [Name in EventName<Props> as \`on:\${Name}\`]?: Props[\`on\${Name}\` & keyof Props];
};
type Elements = {
  [Tag in keyof Tags]: Merge<HTMLAttributes<Tags[Tag]['element']>, Own<Tags[Tag]['props']>>;
};

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Elements {}
}
`;

/** Contents by path in dist/. The empty modules let an app `import` its typings. */
export function frameworkTypes(manifest, exportNames) {
  const modules = {
    props: props(tagsOf(manifest), exportNames),
    jsx: JSX,
    vue: VUE,
    svelte: SVELTE,
  };
  return Object.fromEntries(
    Object.entries(modules).flatMap(([name, types]) => [
      [`frameworks/${name}.d.ts`, types],
      [`frameworks/${name}.js`, 'export {};\n'],
    ]),
  );
}
