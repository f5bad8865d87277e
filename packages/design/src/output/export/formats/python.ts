import { getModule, msg } from '@vfd-studio/protocol';
import type { Burst } from '../../../compile/bursts.ts';
import { commentText, hexByte, inLines, sourceFile } from '../../../compile/source-text.ts';
import type { Exporter } from '../exporter.ts';
import { chosenScene, sceneOption } from '../options.ts';
import { chosenLink, linkOptions } from '../playback/links.ts';
import { planPlayback, START_UP_MS } from '../playback/plan.ts';

const BYTES_A_STRING = 40;

const PLAYER = `

def sleep_until(moment):
    while time.perf_counter() < moment:
        time.sleep(max(moment - time.perf_counter(), 0))


def send(port, bursts):
    for text, wait_microseconds in bursts:
        data = bytes.fromhex(text)
        port.write(data)
        # A USB adapter can still hold bytes after flush(), so their time on the wire is counted too.
        on_wire_until = time.perf_counter() + len(data) * 10 / BAUD
        port.flush()
        sleep_until(max(time.perf_counter(), on_wire_until) + wait_microseconds / 1e6)


def play(port):
    """Sending counts towards a frame's time."""
    for duration_ms, bursts in FRAMES:
        start = time.perf_counter()
        send(port, bursts)
        sleep_until(start + duration_ms / 1000)


def main():
    parser = argparse.ArgumentParser(description="Plays a scene on a display. Ctrl-C stops it.")
    parser.add_argument("port", help="such as /dev/ttyUSB0 or COM3")
    parser.add_argument("--once", action="store_true", help="play an animation once, not in a loop")
    arguments = parser.parse_args()
    with serial.Serial(arguments.port, BAUD, rtscts=RTS_CTS) as port:
        time.sleep(START_UP_SECONDS)
        send(port, RECOVERY)
        play(port)
        while len(FRAMES) > 1 and not arguments.once:
            play(port)


if __name__ == "__main__":
    try:
        main()
    except serial.SerialException as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit(130)`;

function burstLines(bursts: readonly Burst[], indent: string): string[] {
  return bursts.map(({ bytes, waitMicroseconds }) => {
    const strings = inLines([...bytes], BYTES_A_STRING).map((line) => `"${line.map(hexByte).join('')}"`);
    return `${indent}(${strings.join(`\n${indent} `)}, ${waitMicroseconds}),`;
  });
}

export const python: Exporter = {
  id: 'python',
  label: msg`Python script`,
  group: msg`Firmware`,
  description: msg`Plays a scene over a serial port, with the module's waits. It needs pyserial.`,
  extension: '.py',
  options: [sceneOption, ...linkOptions('script')],
  write(project, values) {
    const scene = chosenScene(project, values);
    const link = chosenLink(project, values);
    const { recovery, frames, notes } = planPlayback(project, scene, link);
    const { model } = getModule(project.module).spec;
    const contents = sourceFile([
      // Python reads "coding:" in the first two lines, so no name stands there.
      '#!/usr/bin/env python3',
      '# Needs pyserial. Give it the serial port as its argument.',
      `# ${commentText(`Shows "${scene.name}" on a ${model}. Link: ${link.label}.`)}`,
      `# ${commentText(`From "${project.name}", exported by VFD Studio.`)}`,
      'import argparse\nimport sys\nimport time\n\nimport serial\n',
      `BAUD = ${values.baud}`,
      `RTS_CTS = ${link.rtsCts ? 'True' : 'False'}`,
      `START_UP_SECONDS = ${START_UP_MS / 1000}  # for a module or a bridge that has just been switched on\n`,
      '# A burst is its bytes in hex, and the microseconds that the module needs after them.',
      '# These end a command that an earlier run cut short.',
      ...(recovery.length > 0
        ? ['RECOVERY = [', ...burstLines(recovery, '    '), ']\n']
        : ['RECOVERY = []\n']),
      '# A frame is its duration in milliseconds, and its bursts.',
      'FRAMES = [',
      ...frames.flatMap(({ durationMs, bursts }) => [
        `    (${durationMs}, [`,
        ...burstLines(bursts, '        '),
        '    ]),',
      ]),
      ']',
      PLAYER,
    ]);
    // A script called serial.py or argparse.py would import itself.
    return { subject: `show ${scene.name}`, contents, notes };
  },
};
