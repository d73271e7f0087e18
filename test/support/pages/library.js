// The one-file build: a frame that fetched every module would take seconds to load.
import '/dist/cdn/swing-elements.esm.js';
