(* Stores a week's hours in a typed file, then reads them back to work out the pay.
   Shows: enumerations, records, files, switch, and field widths. *)
record_week

record_week =
{
    rewrite (sheet)
    store_days
    reset (sheet)
    pay_days
    writeln ('total', total:10:2)

    store_days = { for day := friday to sunday store }
    store = { shift.day := day read (shift.hours) write (sheet, shift) }
    pay_days = { while not eof (sheet) pay }
    pay =
    {
        read (sheet, shift)
        total := total + shift.hours * rate (shift.day)
        writeln (shift.hours:4:1, ' hours at', rate (shift.day):6:2)
    }
    sheet = var file of entry
    shift = var entry
    day = var weekday
    total = var real
}
rate (day = val weekday) : real =
{
    switch day
    case saturday return 1.5 * basic
    case sunday return 2 * basic
    default return basic
}
basic = 12
weekday = (monday, tuesday, wednesday, thursday, friday, saturday, sunday)
entry = record day = weekday hours = real end

(* in: 8 4.5 2 *)
(* out:  8.0 hours at 12.00 *)
(* out:  4.5 hours at 18.00 *)
(* out:  2.0 hours at 24.00 *)
(* out: total    225.00 *)
