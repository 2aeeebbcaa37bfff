// The notices that have to ship with Mozc's dictionary.

/** From Mozc's LICENSE. Debian's copyright file words it for another holder. */
const MOZC_LICENCE = `Copyright 2010-2018, Google Inc.
All rights reserved.

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are
met:

  * Redistributions of source code must retain the above copyright
    notice, this list of conditions and the following disclaimer.
  * Redistributions in binary form must reproduce the above
    copyright notice, this list of conditions and the following disclaimer
    in the documentation and/or other materials provided with the
    distribution.
  * Neither the name of Google Inc. nor the names of its
    contributors may be used to endorse or promote products derived from
    this software without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS
"AS IS" AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT
LIMITED TO, THE IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR
A PARTICULAR PURPOSE ARE DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT
OWNER OR CONTRIBUTORS BE LIABLE FOR ANY DIRECT, INDIRECT, INCIDENTAL,
SPECIAL, EXEMPLARY, OR CONSEQUENTIAL DAMAGES (INCLUDING, BUT NOT
LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR SERVICES; LOSS OF USE,
DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER CAUSED AND ON ANY
THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY, OR TORT
(INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.`;

/** From the Debian package's copyright file. */
function dictionaryLicence(copyright) {
  const [, text] = /\n\nLicense: BSD-3-Clause-with-ICOT-term\n((?: .*\n)+)/.exec(copyright);
  return text.replace(/^ (\.$)?| +$/gm, '').trim();
}

export const noticeFor = (copyright, version) => `# The Japanese dictionary

It is a selection from the dictionary of [Mozc](https://github.com/google/mozc), with its word classes merged and its
costs rounded. The source is Debian's \`mozc-server\` ${version}.

## Mozc (BSD-3-Clause)

\`\`\`text
${MOZC_LICENCE}
\`\`\`

## Its dictionary (NAIST and ICOT)

\`\`\`text
${dictionaryLicence(copyright)}
\`\`\`
`;
