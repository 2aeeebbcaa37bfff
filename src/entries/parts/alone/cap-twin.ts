import '../cap-twin.js';
