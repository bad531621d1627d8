package dev.wearpath.tables;

/** Which part of a date such as 03/04/25 comes first. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
}
