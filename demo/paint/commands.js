// Everything that the program can be told to do. The buttons and shortcuts are made from this.
window.Paint.commands = ({ picture, chooseTool, report }) => {
  async function save() {
    const png = await picture.toBlob();
    if (!png) return report('The browser could not make a PNG. Your picture is unchanged.');
    const href = URL.createObjectURL(png);
    Object.assign(document.createElement('a'), { href, download: 'painting.png' }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  const tool = (command, label, mnemonic) => ({
    command,
    label,
    mnemonic,
    isTool: true,
    perform: () => chooseTool(command),
  });

  return [
    tool('brush', 'Brush', 'b'),
    tool('eraser', 'Eraser', 'a'),
    tool('line', 'Line', 'l'),
    tool('rectangle', 'Rectangle', 't'),
    tool('oval', 'Oval', 'o'),
    {
      command: 'undo',
      label: 'Undo',
      mnemonic: 'u',
      accelerator: 'Mod+Z',
      enabled: () => picture.canUndo,
      perform: () => picture.undo(),
    },
    {
      command: 'redo',
      label: 'Redo',
      mnemonic: 'r',
      accelerator: 'Mod+Shift+Z',
      enabled: () => picture.canRedo,
      perform: () => picture.redo(),
    },
    { command: 'clear', label: 'Clear', mnemonic: 'c', perform: () => picture.clear() },
    { command: 'save', label: 'Save', mnemonic: 's', accelerator: 'Mod+S', perform: save },
  ];
};
