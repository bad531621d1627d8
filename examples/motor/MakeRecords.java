import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/**
 * Simulates the vibration records of twelve motors; nothing here was measured. A record is a shaft tone, noise, and
 * the ringing of a bearing's knocks, which grow with the wear. Wear is a Wiener process that speeds up with voltage.
 *
 * <p>From the project's root: {@code java examples/motor/MakeRecords.java [FOLDER]}
 */
final class MakeRecords {
    private static final int SAMPLES = 2560;
    private static final double RATE = 25_600;
    private static final double[] VOLTAGES = {3.5, 4.25, 5};
    private static final int UNITS_AT_EACH = 4;
    private static final int HOURS_BETWEEN = 10;
    private static final int LAST_HOUR = 200;
    private static final double WEAR_AT_FAILURE = 1;

    private MakeRecords() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments.length > 0 ? arguments[0] : "examples/motor/records"));
        Random random = new Random(1);
        StringBuilder manifest = new StringBuilder("unit,time,voltage,file\n");
        int unit = 0;
        for (double voltage : VOLTAGES) {
            double drift = 0.0008 * Math.pow(voltage / 3, 3);
            for (int i = 0; i < UNITS_AT_EACH; i++) {
                unit++;
                // The last two motors run until they fail.
                boolean toFailure = unit > VOLTAGES.length * UNITS_AT_EACH - 2;
                double wear = 0;
                for (int hour = 0; toFailure || hour <= LAST_HOUR; hour += HOURS_BETWEEN) {
                    String file = String.format(Locale.ROOT, "M%d-%03d.csv", unit, hour);
                    Files.writeString(folder.resolve(file), samples(wear, random));
                    manifest.append("M" + unit + "," + hour + "," + voltage + "," + file + "\n");
                    if (wear >= WEAR_AT_FAILURE) {
                        break;
                    }
                    wear += drift * HOURS_BETWEEN + 0.004 * Math.sqrt(HOURS_BETWEEN) * random.nextGaussian();
                }
            }
        }
        Files.writeString(folder.resolve("manifest.csv"), manifest);
        System.out.println("The simulated records are in " + folder + ".");
    }

    private static String samples(double wear, Random random) {
        StringBuilder text = new StringBuilder("acceleration\n");
        double phase = 2 * Math.PI * random.nextDouble();
        for (int i = 0; i < SAMPLES; i++) {
            double sinceKnock = (i % 256) / RATE;
            double knock = Math.exp(-900 * sinceKnock) * Math.sin(2 * Math.PI * 3000 * sinceKnock);
            double value = Math.sin(2 * Math.PI * 250 * i / RATE + phase)
                    + (2 + 4 * wear) * knock
                    + 0.05 * random.nextGaussian();
            text.append(Math.round(value * 1e4) / 1e4).append('\n');
        }
        return text.toString();
    }
}
