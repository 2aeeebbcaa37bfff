import '../cap.js';
