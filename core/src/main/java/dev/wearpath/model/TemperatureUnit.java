package dev.wearpath.model;

/** The unit in which the levels of a thermal stress are given. */
public enum TemperatureUnit {
    /** Degrees Celsius. */
    CELSIUS(273.15, 1),
    /** Kelvin. */
    KELVIN(0, 1),
    /** Degrees Fahrenheit. */
    FAHRENHEIT(459.67, 1.8);

    final double offset;
    final double perKelvin;

    TemperatureUnit(double offset, double perKelvin) {
        this.offset = offset;
        this.perKelvin = perKelvin;
    }

    /** A temperature in this unit, in kelvin. */
    public double toKelvin(double level) {
        return (level + offset) / perKelvin;
    }
}
