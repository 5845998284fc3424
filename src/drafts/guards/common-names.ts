/** Keywords and everyday names of standard libraries: an example may use them though the source does not. */
export const COMMON_NAMES: ReadonlySet<string> = new Set(
  [
    'abstract and as assert async await break case catch class const continue def default defer do elif else enum except',
    'export extends external finally fn for from fun func function go has if impl implements import in interface internal',
    'is lambda let loop main match memory mod module move mut new not of or package pass private pub public pure raise',
    'range require return returns self static struct super switch this throw throws trait try type typeof use var view',
    'void where while with yield true false null nil undefined True False None NaN',
    'any bool boolean byte bytes char dict double error float float32 float64 int int32 int64 list long map never number',
    'object set str string tuple unknown address vector u8 u16 u32 u64 u128 u256 i8 i16 i32 i64 i128 f32 f64 usize',
    'uint uint8 uint256 bytes32 Array Boolean Date Error Exception Map Math Number Object Promise Record Set String',
    'Option Optional Result Some Ok Err Vec Box List Integer System JSON',
    'console log then length push forEach stringify print len append fmt Println Printf out println format vec',
    'assert_eq unwrap expect to_string clone into',
  ].flatMap((row) => row.split(' ')),
);
