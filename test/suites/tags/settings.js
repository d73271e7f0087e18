/** The property that goes with a setting's attribute. */
export const propertyOf = ({ attribute, property }) =>
  property ?? attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
