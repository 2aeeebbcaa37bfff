"""A speech server for Orca that makes no sound. It writes a line of JSON for each thing that it is asked to do."""

import json
import os

from orca import speechserver


def write(kind, text=""):
    with open(os.environ["TRANSCRIPT"], "a", encoding="utf-8") as transcript:
        print(json.dumps({"kind": kind, "text": text.strip()}), file=transcript)


class SpeechServer(speechserver.SpeechServer):
    @staticmethod
    def getSpeechServer(info=None):
        return SpeechServer()

    def speak(self, text=None, acss=None, interrupt=True):
        write("speech", text or "")

    def speakCharacter(self, character, acss=None):
        write("speech", character)

    def sayAll(self, utteranceIterator, progressCallback):
        for context, _ in utteranceIterator:
            write("speech", context.utterance)

    def speakKeyEvent(self, event, acss=None):
        write("key", event.getKeyName())

    def stop(self):
        write("stop")
