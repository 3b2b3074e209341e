export class Slides { isOn = false; }
