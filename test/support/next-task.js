export const nextTask = () => new Promise((resolve) => setTimeout(resolve));
