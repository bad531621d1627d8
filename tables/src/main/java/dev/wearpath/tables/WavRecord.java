package dev.wearpath.tables;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Reads one channel of a WAV file. Whole-number samples are scaled so that full scale is 1. */
final class WavRecord {
    private static final int BLOCK_BYTES = 1 << 16;

    private WavRecord() {}

    static RecordFormat.Samples read(TableFile record, RecordFormat wanted) throws IOException {
        record.requireSize();
        Path file = record.path();
        try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
            AudioFormat format = in.getFormat();
            Encoding encoding = format.getEncoding();
            int width = format.getFrameSize() / format.getChannels();
            boolean whole = encoding.equals(Encoding.PCM_SIGNED) || encoding.equals(Encoding.PCM_UNSIGNED);
            boolean real = encoding.equals(Encoding.PCM_FLOAT) && (width == Float.BYTES || width == Double.BYTES);
            if (format.isBigEndian() || !(real || (whole && width <= Integer.BYTES))) {
                throw unreadable(file);
            }
            double rate = format.getSampleRate();
            double given = wanted.sampleRate().orElse(rate);
            // The file can only hold a whole number of hertz.
            if (Math.abs(given - rate) >= 1) {
                throw new InvalidInputException(
                        file.toString(),
                        "Its sample rate is " + Words.number(rate) + " Hz, not " + Words.number(given) + " Hz.",
                        "Correct signals.sample_rate, or leave it out.");
            }
            int channel = channel(file, wanted, format.getChannels());
            SizeLimit.SAMPLES.check(record, in.getFrameLength());
            double[] samples = new double[(int) Math.max(0, in.getFrameLength())];
            int frame = format.getFrameSize();
            // In blocks, since the other channels may be many.
            for (int done = 0; done < samples.length; ) {
                int count = Math.min(samples.length - done, BLOCK_BYTES / frame + 1);
                byte[] block = new byte[count * frame];
                int read = in.readNBytes(block, 0, block.length) / frame;
                if (read < count) {
                    throw record.refusal(
                            "ends after " + (done + read) + " of its " + samples.length + " samples",
                            "Copy it again, or take it out of the manifest.");
                }
                ByteBuffer bytes = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
                for (int i = 0; i < count; i++) {
                    samples[done++] = sample(bytes, i * frame + channel * width, width, encoding);
                }
            }
            return new RecordFormat.Samples(samples, given);
        } catch (UnsupportedAudioFileException e) {
            throw unreadable(file);
        }
    }

    private static int channel(Path file, RecordFormat wanted, int channels) {
        int channel = wanted.index().orElse(channels == 1 ? 0 : -1);
        if (channel < 0 || channel >= channels) {
            throw new InvalidInputException(
                    file.toString(),
                    "The record has " + Words.counted(channels, "channel") + ".",
                    "Set signals.column to a channel's number, from 1.");
        }
        return channel;
    }

    private static double sample(ByteBuffer bytes, int at, int width, Encoding encoding) {
        if (encoding.equals(Encoding.PCM_FLOAT)) {
            return width == Float.BYTES ? bytes.getFloat(at) : bytes.getDouble(at);
        }
        int bits = 0;
        for (int b = 0; b < width; b++) {
            bits = (bits >>> Byte.SIZE) | (bytes.get(at + b) << (Integer.SIZE - Byte.SIZE));
        }
        return (encoding.equals(Encoding.PCM_UNSIGNED) ? bits ^ Integer.MIN_VALUE : bits) / 0x1p31;
    }

    private static InvalidInputException unreadable(Path file) {
        return new InvalidInputException(
                file.toString(), "This is not an uncompressed WAV file.", "Save it as PCM or floating-point WAV.");
    }
}
