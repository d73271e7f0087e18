import 'swing-elements';
