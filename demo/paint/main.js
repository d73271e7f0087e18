// Joins the controls to the picture.
(() => {
  const { Paint } = window;
  const find = (id) => document.getElementById(id);
  const [paper, tools, chooser] = ['paper', 'tools', 'chooser'].map(find);

  const picture = new Paint.Picture();
  const report = (message = '') => (find('status').value = message);
  const commands = Paint.commands({ picture, report, chooseTool: (tool) => (tools.value = tool) });
  const buttons = new Map(commands.map((command) => [command, addButton(command)]));
  const easel = Paint.easel(paper, picture, { settings, changed });

  function settings() {
    return {
      tool: tools.value,
      color: chooser.color,
      size: find('size').value,
      fill: find('fill').checked,
    };
  }

  function changed(message) {
    for (const [{ enabled }, button] of buttons) button.disabled = enabled ? !enabled() : false;
    report(message);
    paper.repaint();
  }

  function run(command) {
    easel.cancel();
    command.perform();
    changed();
  }

  function addButton(entry) {
    const { command, label, mnemonic, isTool } = entry;
    const button = document.createElement(isTool ? 'x-toggle-button' : 'x-button');
    Object.assign(button, { id: command, value: command, title: label, mnemonic });
    if (command === 'save') button.variant = 'primary';
    button.innerHTML = Paint.icon(command);
    button.append(label);
    button.addEventListener('action', () => run(entry));
    (isTool ? tools : find('commands')).append(button);
    return button;
  }

  document.addEventListener('keydown', (event) => {
    // A text field has an undo of its own.
    const typing = event.composedPath()[0].matches?.(':read-write');
    if (typing || event.altKey || !(event.ctrlKey || event.metaKey)) return;
    const chord = `Mod+${event.shiftKey ? 'Shift+' : ''}${event.key.toUpperCase()}`;
    const command = commands.find(({ accelerator }) => accelerator === chord);
    if (!command) return;
    event.preventDefault();
    run(command);
  });

  // The button stands in for the chooser where there is no room for it.
  find('swatch').model = chooser.model;

  // The opening picture is made to fit, so it waits for the page to take its shape.
  addEventListener('load', () => {
    const { width, height } = paper.getBoundingClientRect();
    picture.cover(width, height);
    if (width && height) Paint.sketch(picture, width, height);
    changed();
  });
})();
