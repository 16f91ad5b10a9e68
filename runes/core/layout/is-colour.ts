// Tells a colour from other text by its form. A library would know more, and would weigh on the small bundle.

/** The colours that CSS has names for. */
const NAMES = `aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown
burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue
darkcyan darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange
darkorchid darkred darksalmon darkseagreen darkslateblue darkslategray darkslategrey darkturquoise
darkviolet deeppink deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia
gainsboro ghostwhite gold goldenrod gray green greenyellow grey honeydew hotpink indianred indigo
ivory khaki lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan
lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen lightskyblue
lightslategray lightslategrey lightsteelblue lightyellow lime limegreen linen magenta maroon
mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue
mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin
navajowhite navy oldlace olive olivedrab orange orangered orchid palegoldenrod palegreen
paleturquoise palevioletred papayawhip peachpuff peru pink plum powderblue purple rebeccapurple red
rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue slateblue
slategray slategrey snow springgreen steelblue tan teal thistle tomato turquoise violet wheat white
whitesmoke yellow yellowgreen transparent currentcolor canvas canvastext`.split(/\s/);

const FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|contrast-color|var)\(\)$/;

/** Whether a text is one CSS colour and nothing more. */
export function isColour(text: string): boolean {
  const value = text.toLowerCase();
  let outer = value;
  // Emptying the brackets from the inside out leaves the name of a function, and whatever stood beside it.
  for (let before = ""; before !== outer;) {
    before = outer;
    outer = outer.replace(/\([^()]+\)/g, "\0");
  }
  return /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(value) || NAMES.includes(value) ||
    FUNCTION.test(outer.replace("\0", "()"));
}
