package dev.wearpath.internal.model;

import dev.wearpath.internal.numeric.Logs;
import dev.wearpath.model.TimeScale;

/** A time scale Λ(t), with its inverse and its derivatives. */
public enum Clock {
    LINEAR {
        @Override
        public double at(double time, double shape) {
            return time;
        }

        @Override
        public double time(double reading, double shape) {
            return reading;
        }

        @Override
        public double speed(double time, double reading, double shape) {
            return 1;
        }

        @Override
        public double shapeSlope(double time, double reading, double shape) {
            return 0;
        }

        @Override
        public double shapeUnit(double time) {
            return 1;
        }
    },
    POWER {
        @Override
        public double at(double time, double shape) {
            return Math.pow(time, shape);
        }

        @Override
        public double time(double reading, double shape) {
            return Math.pow(reading, 1 / shape);
        }

        @Override
        public double speed(double time, double reading, double shape) {
            return shape * reading / time;
        }

        @Override
        public double shapeSlope(double time, double reading, double shape) {
            return reading * Math.log(time);
        }

        @Override
        public double shapeUnit(double time) {
            return 1 / Math.max(1, Math.abs(Math.log(time)));
        }
    },
    EXPONENTIAL {
        @Override
        public double at(double time, double shape) {
            return shape == 0 ? time : Logs.expm1(shape * time) / shape;
        }

        @Override
        public double time(double reading, double shape) {
            if (shape == 0) {
                return reading;
            }
            return shape * reading > -1 ? Logs.log1p(shape * reading) / shape : Double.POSITIVE_INFINITY;
        }

        @Override
        public double speed(double time, double reading, double shape) {
            return Math.exp(shape * time);
        }

        @Override
        public double shapeSlope(double time, double reading, double shape) {
            double u = shape * time;
            return Math.abs(u) < 5e-3
                    ? time * time * (0.5 + u * (1.0 / 3 + u * (0.125 + u * (1.0 / 30 + u / 144))))
                    : (time * (1 + shape * reading) - reading) / shape;
        }

        @Override
        public double shapeUnit(double time) {
            return 1 / time;
        }
    };

    public static Clock of(TimeScale scale) {
        return switch (scale) {
            case LINEAR -> LINEAR;
            case POWER -> POWER;
            case EXPONENTIAL -> EXPONENTIAL;
        };
    }

    /** Λ(t). */
    public abstract double at(double time, double shape);

    /** The time at which Λ has a reading; infinite if it never does. */
    public abstract double time(double reading, double shape);

    /** dΛ/dt at a positive time, where Λ has the given reading. */
    public abstract double speed(double time, double reading, double shape);

    /** dΛ/dγ at a positive time, where Λ has the given reading. */
    public abstract double shapeSlope(double time, double reading, double shape);

    /** A change of the shape that changes Λ at a time by about its own size. */
    public abstract double shapeUnit(double time);
}
