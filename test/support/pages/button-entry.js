import 'swing-elements/button';
