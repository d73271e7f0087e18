import 'swing-elements/tooltip';
