/** The type of wide numbers. wide-formula.ts explains the sizes; n digits are 28(n - 1) bits. */
export const FORTRAN_DECLARATIONS = `! A wide number is the sum of d(i)*w_base**(e - i) over n signed digits. It would be at most 2**size if no sum had
! cancelled, and that bounds its error. Special sizes: 1d30 has no value, 1d40 is a pole, and -1d60 is a 0 that
! overrides both.
integer, parameter :: w_long = selected_int_kind(18), w_digits = 144
double precision, parameter :: w_base = 2d0**28
type w_wide
  integer :: n
  integer(w_long) :: e
  double precision :: size
  integer :: d(0:w_digits - 1)
end type
abstract interface
  pure type(w_wide) function w_part(values, n)
    import :: w_wide
    double precision, intent(in) :: values(:)
    integer, intent(in) :: n
  end function
end interface
interface operator(+)
  module procedure w_plus
end interface
interface operator(-)
  module procedure w_minus, w_negated
end interface
interface operator(*)
  module procedure w_times
end interface
interface operator(/)
  module procedure w_over
end interface
interface operator(**)
  module procedure w_power
end interface`;

/** The functions behind the operators, which every module has. */
export const FORTRAN_OPERATORS = "w_plus() w_minus() w_negated() w_times() w_over() w_power()";

export const FORTRAN_HELPERS = `
pure type(w_wide) function w_zero(size, n) result(x)
  double precision, intent(in) :: size
  integer, intent(in) :: n
  x = w_wide(n, -2_w_long**50, size, 0)
end function

! Carries n + 4 long digits, of which the first stands for w_base**e.
pure type(w_wide) function w_rounded(long_digits, e, size, n) result(x)
  integer(w_long), intent(in) :: long_digits(0:), e
  double precision, intent(in) :: size
  integer, intent(in) :: n
  integer(w_long) :: t(0:w_digits + 3), carry
  integer :: i, last
  carry = 0
  do i = n + 3, 0, -1
    t(i) = long_digits(i) + carry
    carry = shifta(t(i) + 2**27, 28)
    t(i) = t(i) - carry*2**28
  end do
  x = w_zero(size, n)
  do i = 0, n + 3
    if (t(i) == 0) cycle
    last = min(n - 1, n + 3 - i)
    x%d(0:last) = int(t(i:i + last))
    x%e = e - i
    exit
  end do
end function

pure double precision function w_lead(x)
  type(w_wide), intent(in) :: x
  w_lead = x%d(0) + (x%d(1) + (x%d(2) + x%d(3)/w_base)/w_base)/w_base
end function

pure double precision function w_log2(x)
  type(w_wide), intent(in) :: x
  w_log2 = -1d99
  if (x%d(0) /= 0) w_log2 = 28*dble(x%e) + log(abs(w_lead(x)))/log(2d0)
end function

pure logical function w_is_known(x)
  type(w_wide), intent(in) :: x
  w_is_known = w_log2(x) > x%size - 28*x%n + 100
end function

pure type(w_wide) function w_num(value, n) result(x)
  double precision, intent(in) :: value
  integer, intent(in) :: n
  integer(w_long) :: t(0:w_digits + 3)
  double precision :: rest
  integer :: e, i
  e = ceiling(exponent(value)/28d0) + 1
  rest = scale(value, -28*e)
  do i = 0, n + 3
    t(i) = int(rest, w_long)
    rest = (rest - dble(t(i)))*w_base
  end do
  x = w_rounded(t, int(e, w_long), 0d0, n)
  x%size = max(w_log2(x), -1d15)
end function

pure type(w_wide) function w_plus(a, b) result(x)
  type(w_wide), intent(in) :: a, b
  integer(w_long) :: t(0:w_digits + 3), e, i
  e = max(a%e, b%e) + 1
  t(0:a%n + 3) = 0
  do i = 0, a%n - 1
    if (i + e - a%e < a%n + 4) t(i + e - a%e) = t(i + e - a%e) + a%d(i)
    if (i + e - b%e < a%n + 4) t(i + e - b%e) = t(i + e - b%e) + b%d(i)
  end do
  x = w_rounded(t, e, 0d0, a%n)
  x%size = min(max(a%size, b%size, w_log2(x)), 1d30)
end function

pure type(w_wide) function w_negated(a) result(x)
  type(w_wide), intent(in) :: a
  x = w_wide(a%n, a%e, a%size, -a%d)
end function

pure type(w_wide) function w_minus(a, b) result(x)
  type(w_wide), intent(in) :: a, b
  x = a + (-b)
end function

pure type(w_wide) function w_times(a, b) result(x)
  type(w_wide), intent(in) :: a, b
  integer(w_long) :: t(0:w_digits + 3)
  integer :: j, last
  t(0:a%n + 3) = 0
  do j = 0, a%n - 1
    last = min(a%n - 1, a%n + 1 - j)
    if (b%d(j) /= 0) t(j + 2:j + 2 + last) = t(j + 2:j + 2 + last) + a%d(0:last)*int(b%d(j), w_long)
  end do
  x = w_rounded(t, a%e + b%e + 2, a%size + b%size, a%n)
end function

pure type(w_wide) function w_power(a, k) result(x)
  type(w_wide), intent(in) :: a
  integer, intent(in) :: k
  integer :: i
  x = a
  do i = 2, k
    x = x*a
  end do
end function

! a**(-1d0/k) for k = 1 or 2, by Newton's method.
pure type(w_wide) function w_inverse_root(a, k) result(x)
  type(w_wide), intent(in) :: a
  integer, intent(in) :: k
  integer(w_long) :: half
  integer :: bits
  half = shifta(a%e, 1)
  if (k == 1) then
    x = w_num(1/w_lead(a), a%n)
    x%e = x%e - a%e
  else
    x = w_num(1/sqrt(w_lead(a)*w_base**(a%e - 2*half)), a%n)
    x%e = x%e - half
  end if
  bits = 44
  do while (bits < 28*a%n)
    x = x + x*(w_num(1d0, a%n) - a*x**k)*w_num(1d0/k, a%n)
    bits = 2*bits
  end do
  x%size = a%size - (1 + 1d0/k)*w_log2(a)
end function

pure type(w_wide) function w_over(a, b) result(x)
  type(w_wide), intent(in) :: a, b
  x = w_zero(merge(1d30, max(b%size, 1d20), b%size < -1d14), b%n)
  if (b%size > 1d35) x = w_num(0d0, b%n)
  if (w_is_known(b)) x = w_inverse_root(b, 1)
  x = a*x
end function

pure type(w_wide) function w_sqrt(a) result(x)
  type(w_wide), intent(in) :: a
  x = w_zero(merge(1d30, (a%size + 28*a%n + 45)/2d0, w_is_known(a)), a%n)
  if (w_is_known(a) .and. a%d(0) > 0) x = a*w_inverse_root(a, 2)
end function

pure type(w_wide) function w_phase(k, n) result(x)
  double precision, intent(in) :: k
  integer, intent(in) :: n
  x = w_num(1 - 2*modulo(k, 2d0), n)
  if (modulo(k, 1d0) > 0) x = w_zero(1d30, n)
end function

pure type(w_wide) function w_factorial(k, n) result(x)
  double precision, intent(in) :: k
  integer, intent(in) :: n
  double precision :: run
  integer :: i
  x = w_zero(merge(1d30, 1d40, k > 0 .or. modulo(k, 1d0) > 0), n)
  if (k < 0 .or. k > 1d7 .or. modulo(k, 1d0) > 0) return
  x = w_num(1d0, n)
  run = 1
  do i = 2, int(k)
    if (run*i > 9d15) then
      x = x*w_num(run, n)
      run = 1
    end if
    run = run*i
  end do
  x = x*w_num(run, n)
end function

pure type(w_wide) function w_empty_sum(span, n) result(x)
  double precision, intent(in) :: span
  integer, intent(in) :: n
  x = w_zero(merge(1d30, -1d60, span > 2d4), n)
end function

pure type(w_wide) function w_decimal(text, n) result(x)
  character(*), intent(in) :: text
  integer, intent(in) :: n
  integer :: i
  x = w_num(0d0, n)
  do i = 1, len(text)
    x = x*w_num(10d0, n) + w_num(index("0123456789", text(i:i)) - 1d0, n)
  end do
end function

pure type(w_wide) function w_pi(n) result(x)
  integer, intent(in) :: n
  type(w_wide) :: under
  integer :: k
  x = w_num(2d0, n)
  under = w_num(1d0, n)
  do k = 28*n, 1, -1
    x = x*w_num(dble(k), n) + under*w_num(4*k + 2d0, n)
    under = under*w_num(2*k + 1d0, n)
  end do
  x = x/under
end function

! Takes more digits until the error is far below the last place of the value, or below the smallest double.
pure double precision function w_evaluate(part, values) result(value)
  procedure(w_part) :: part
  double precision, intent(in) :: values(:)
  type(w_wide) :: x
  integer :: k
  value = ieee_value(0d0, ieee_quiet_nan)
  do k = 0, 4
    x = part(values, 9*2**k)
    if (x%size > 1d25) exit
    if (x%size - 28*x%n + 152 > max(w_log2(x), -1020d0)) cycle
    if (w_log2(x) < -1074) then
      value = 0
    else if (w_log2(x) < 1024) then
      value = scale(w_lead(x), int(28*x%e))
    end if
    exit
  end do
end function

pure integer function w_sign_of(part, values) result(value)
  procedure(w_part) :: part
  double precision, intent(in) :: values(:)
  type(w_wide) :: x
  integer :: k
  value = 0
  do k = 0, 4
    x = part(values, 9*2**k)
    if (w_is_known(x)) value = sign(1, x%d(0))
    if (value /= 0) exit
  end do
end function
`;
