(* A Ratpas file of records, written once and read three times. *)
read (n)
rewrite (ledger)
store
audit audit audit
writeln (total:1, ' ', balance:1:2)

store = { for i := 1 to n store_one }
store_one = {
  item.account := i mod 977
  item.month := 1 + i mod 12
  item.amount := (i mod 1000) / 4
  item.note := 'payment'
  write (ledger, item)
}
audit = { reset (ledger) check_all }
check_all = { while not eof (ledger) check_one }
check_one = {
  read (ledger, item)
  total := (total + item.account * item.month + ord (item.note [2])) mod 1000003
  balance := balance + item.amount
}
entry = record
  account = integer
  month = 1 .. 12
  amount = real
  note = array [1 .. 8] of char
end
ledger = var file of entry
item = var entry
n, i, total = var integer
balance = var real
